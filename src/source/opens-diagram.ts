import { KEYWORDS, standardKeyword } from '../shared/diagram-types.js';
import { openingLines, readHead } from '../shared/head.js';

/** Whether a text opens the way a diagram does. */
export function opensDiagram(text: string): boolean {
  const lines = openingLines(text);
  if (/^(?:---\s|—\n|%%|```mermaid)/.test(lines.join('\n'))) return true;
  const { word, rest } = readHead(lines);
  return KEYWORDS.includes(word) || (!!standardKeyword(word) && rest.trim().length < 4);
}
