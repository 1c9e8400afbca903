/** For mends that rewrite a diagram's text before it is parsed. */
import type { DiagramType } from '../../shared/diagram-types.js';
import { readHead } from '../../shared/head.js';
import { MASK, maskLabels } from '../../shared/mask.js';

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

/** The types whose parsers take an entity code in any text. In the others it must be in quotes or brackets. */
const FREE_TEXT = /^(?:sequence|state|class|mindmap|kanban|timeline|gantt|journey)$/;
/** Statements that hold colours or addresses, and no label. */
const NO_LABEL = /^\s*(?:style|classDef|linkStyle|click|links?)\s/;
const BARE_TITLE = /^(\s*subgraph\s+)([^"[\];]*[^\s"[\];])\s*$/;

/** Rewrites the matches of a pattern that lie in a label, where a character may be written as an entity code. */
export function replaceInLabels(
  text: string,
  type: DiagramType,
  pattern: RegExp,
  replace: (match: RegExpExecArray) => string,
): string {
  function replaced(line: string, isLabel: (at: number) => boolean): string {
    let [result, end] = ['', 0];
    for (const match of line.matchAll(pattern)) {
      result += line.slice(end, match.index) + (isLabel(match.index) ? replace(match) : match[0]);
      end = match.index + match[0].length;
    }
    return result + line.slice(end);
  }
  // Mermaid's parser for this type takes only ASCII, and an entity code reaches it as other characters.
  if (type.name === 'sankey') return text;
  return replaceLines(text, (line, masked) => {
    if (NO_LABEL.test(line)) return line;
    const [, keyword, title] = (!FREE_TEXT.test(type.name) && BARE_TITLE.exec(line)) || [];
    if (!title) return replaced(line, (at) => FREE_TEXT.test(type.name) || masked[at] === MASK);
    const mended = replaced(title, () => true);
    return mended === title ? line : `${keyword}"${mended}"`;
  });
}
