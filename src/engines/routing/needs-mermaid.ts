/** What only Mermaid draws, and that no mend is fetched to tell. */
import type { Header } from '../header.js';
import type { Gap } from '../mend/types.js';

const PARTICIPANT_LINKS = /^[ \t]*(?:links?|properties)[ \t][^:\n>]+:/m;

export function hasMaths({ body }: Header): boolean {
  return /\$\$.+?\$\$/.test(body);
}

export function plainGaps({ body, keyword }: Header): Gap[] {
  const what =
    (keyword === 'flowchart-elk' && 'the ELK layout') ||
    (keyword === 'sequenceDiagram' && PARTICIPANT_LINKS.test(body) && "a participant's links");
  return what ? [{ what, needsMermaid: true }] : [];
}
