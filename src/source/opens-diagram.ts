import { KEYWORDS } from '../shared/diagram-types.js';
import { openingLines, readHead } from '../shared/head.js';

/** A keyword as Mermaid spells it, whatever the case of `word`. */
export function standardKeyword(word: string): string | undefined {
  return KEYWORDS.find((keyword) => keyword.toLowerCase() === word.toLowerCase());
}

/** Whether a text opens the way a diagram does. */
export function opensDiagram(text: string): boolean {
  const lines = openingLines(text);
  if (/^(?:---\s|—\n|%%|```mermaid)/.test(lines.join('\n'))) return true;
  const { word, rest } = readHead(lines);
  return KEYWORDS.includes(word) || (!!standardKeyword(word) && rest.trim().length < 4);
}
