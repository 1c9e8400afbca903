/** For mends that rewrite a diagram's text before it is parsed. */
import { readHead } from '../../shared/head.js';
import { maskLabels } from '../../shared/mask.js';

const NOT_DRAWN = /^\s*(?:%%|acc(?:Title|Descr)\s*[:{])/;

/**
 * Rewrites each line from the keyword's on, except comments and accessible descriptions. `replace` also
 * gets the line with its labels masked, in which every character has the same index, and its number from 1.
 */
export function replaceLines(
  text: string,
  replace: (line: string, masked: string, number: number) => string,
): string {
  const lines = text.split('\n');
  const head = readHead(lines);
  const masked = maskLabels(lines, head);
  return lines
    .map((line, i) => (i < head.index || NOT_DRAWN.test(line) ? line : replace(line, masked[i]!, i + 1)))
    .join('\n');
}

/** A character as an entity code, such as `#35;`. Both engines draw it, and neither takes it for syntax. */
export const asEntity = (character: string): string => `#${character.codePointAt(0)};`;
