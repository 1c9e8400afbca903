import { pageContext, type Context } from '../shared/context.js';
import type { Source } from '../shared/types.js';

/** Joiners and direction marks are not among these: Persian and emoji are spelt with them. */
const NO_WIDTH = /[\u200b\u2060\ufeff]/g;
const ODD_SPACE = /[\xa0\u2000-\u200a\u202f]/g;
const LABEL = /"[^"\n]*"|\[[^[\]\n]*\]/g;
/** Every line break but `\n`. */
export const LINE_BREAK = /\r\n?|[\x85\u2028\u2029]/g;
const OPENING_FENCE = /^(```+|~~~+|:::+) *\{?\.?(?:mermaid\b.*|mmd)?$/i;

const plain = (text: string): string => text.replace(NO_WIDTH, '').replace(ODD_SPACE, ' ');

/**
 * Undoes what files and pages do to any text: line endings, invisible characters, indentation and a
 * pasted code fence. It needs no DOM.
 */
export function cleanSource(raw: string, firstLine = 1, { settings }: Context = pageContext()): Source {
  // Too long to be drawn however much of it is indentation.
  if (raw.length > settings.limits.characters * 4) return { text: raw, firstLine };

  // After a brace, a zero-width space is how a build keeps template languages away from `{{`.
  let text = raw.replace(/^\ufeff|(?<=\{)\u200b/g, '').replace(LINE_BREAK, '\n');
  // An odd space that stands only in labels is the author's choice.
  const code = text.replace(LABEL, '');
  if (plain(code) !== code) text = plain(text);

  let lines = text.trimEnd().split('\n');
  const closing = (mark: string): number => lines.findIndex((line, i) => i && line.trim() === mark);
  const skipBlanks = (): void => {
    const start = lines.findIndex((line) => line.trim());
    lines = lines.slice(start);
    firstLine += start;
  };
  skipBlanks();

  const fence = OPENING_FENCE.exec(lines[0]!.trim())?.[1];
  const end = fence ? closing(fence) : 0;
  // Text after the fence would be lost, so there the fence stays, to be reported.
  if (end < 0 || (fence && end === lines.length - 1)) {
    lines[0] = '';
    if (end > 0) lines.pop();
    skipBlanks();
  }
  // Front matter that opens right after the tag has lost the indentation of its first line.
  if (lines[0] === '---') lines[0] = lines[closing('---')] ?? '---';

  const indent = lines.reduce((least, line) => Math.min(least, line.search(/\S/) >>> 0), Infinity);
  return {
    text: lines
      .map((line) => line.slice(indent))
      .join('\n')
      .trimEnd(),
    firstLine,
  };
}
