/** Repairs as changes to the author's own text, for writing back into a file. */
import { awaited, toEnd, type Work } from '../../shared/async/slices.js';
import { DiagramError } from '../../shared/errors.js';
import type { Warning } from '../../shared/warning.js';
import { inAuthorsLines, type Attempt } from '../attempt.js';
import { cleanSource, LINE_BREAK } from '../clean.js';
import { repair } from './draw-repaired.js';

const BETWEEN_LINES = new RegExp(`(${LINE_BREAK.source})`);

export interface Fixed {
  text: string;
  /** One entry for each line of the given text. It holds `\n` if the line became several, and is null if it went. */
  lines: (string | null)[];
  /** One for each repair, with the author's line. */
  warnings: Warning[];
}

/** The text with its repaired lines in their standard spelling. Nothing if it needs no repair, or has none. */
export async function fixSource(
  text: string,
  { firstLine = 1, ...attempt }: Pick<Attempt<unknown>, 'context' | 'parse'> & { firstLine?: number },
): Promise<Fixed | undefined> {
  const { context, parse } = attempt;
  const source = cleanSource(text, firstLine, context);
  const cleaned = source.text.split('\n');

  function* accept(repaired: string[], warnings: Warning[]): Work<Fixed | undefined> {
    try {
      yield* awaited(parse(repaired.join('\n'), { ...context, warn() {} }));
    } catch (error) {
      throw inAuthorsLines(error, { authorsLine: (line) => line + source.firstLine - 1 });
    }
    if (!warnings.length) return undefined;
    let index = firstLine - source.firstLine - 1;
    // Cleaning also ends a line at characters other than `\n`, and those stay as they are.
    const lines = text.split('\n').map((written, i, all) => {
      const parts = (i < all.length - 1 ? written.replace(/\r$/, '') : written).split(BETWEEN_LINES);
      const ending = written.slice(parts.join('').length);
      const fixed = parts.map((part, at) =>
        at % 2 || repaired[++index] === cleaned[index]
          ? part
          : inPlaceOf(part, cleaned[index]!, repaired[index]!),
      );
      const line = fixed.join('');
      return !line && written.trim() ? null : line.replaceAll('\n', `${ending}\n`) + ending;
    });
    return { text: lines.filter((line) => line !== null).join('\n'), lines, warnings };
  }

  try {
    return await toEnd(repair(source, attempt, accept));
  } catch (error) {
    if (error instanceof DiagramError) return undefined;
    throw error;
  }
}

const indentOf = (line: string): string => /^\s*/.exec(line)![0];

/** A repaired line with the spaces that cleaning took from around the written one. */
function inPlaceOf(written: string, cleaned: string, repaired: string): string {
  if (!repaired) return '';
  const indent = indentOf(written);
  const removed = indent.slice(0, indent.length - indentOf(cleaned).length);
  const lines = repaired.trimEnd().split('\n');
  // Some repairs write their lines without indentation.
  const indented = lines.map((line) => (indentOf(line) ? removed : indent).replace('\ufeff', '') + line);
  return (
    (written.startsWith('\ufeff') ? '\ufeff' : '') +
    indented.join('\n') +
    written.slice(written.trimEnd().length)
  );
}
