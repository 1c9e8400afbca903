/** The features that only Mermaid draws, and that can be found without fetching a mend. */
import type { Header } from '../header.js';
import { unsupported, type Gap } from '../mend/gaps.js';
import { lineOf } from '../../shared/text.js';

const PARTICIPANT_LINKS = /^[ \t]*(?:links?|properties)[ \t][^:\n>]+:/m;

export function hasMaths({ body }: Header): boolean {
  return /\$\$.+?\$\$/.test(body);
}

export function plainGaps({ text, body, keyword }: Header): Gap[] {
  if (keyword === 'flowchart-elk')
    return [unsupported('layout', 'the ELK layout', lineOf(text, /^[ \t]*flowchart-elk/m), true)];
  return keyword === 'sequenceDiagram' && PARTICIPANT_LINKS.test(body)
    ? [unsupported('links', "a participant's links", lineOf(text, PARTICIPANT_LINKS), true)]
    : [];
}
