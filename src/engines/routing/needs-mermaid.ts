/** The features that only Mermaid draws, and that can be found without fetching a mend. */
import type { Header } from '../header.js';
import { lineAt, unsupported, type Gap } from '../mend/gaps.js';

const PARTICIPANT_LINKS = /^[ \t]*(?:links?|properties)[ \t][^:\n>]+:/m;

export function hasMaths({ body }: Header): boolean {
  return /\$\$.+?\$\$/.test(body);
}

export function plainGaps({ text, body, keyword }: Header): Gap[] {
  if (keyword === 'flowchart-elk')
    return [
      unsupported('layout', 'the ELK layout', lineAt(text, text.search(/^[ \t]*flowchart-elk/m)), true),
    ];
  return keyword === 'sequenceDiagram' && PARTICIPANT_LINKS.test(body)
    ? [unsupported('links', "a participant's links", lineAt(text, text.search(PARTICIPANT_LINKS)), true)]
    : [];
}
