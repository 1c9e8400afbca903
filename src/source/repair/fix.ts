/** Repairs as changes to the author's own text, for writing back into a file. */
import { awaited, toEnd, type Work } from '../../shared/async/slices.js';
import type { Context } from '../../shared/context.js';
import { DiagramError } from '../../shared/errors.js';
import type { Warning } from '../../shared/warning.js';
import { inAuthorsLines, type Attempt } from '../attempt.js';
import { cleanSource, LINE_BREAK } from '../clean.js';
import { repair } from './draw-repaired.js';
import { describeRewrite } from './report.js';

const BETWEEN_LINES = new RegExp(`(${LINE_BREAK.source})`);

export interface Fixed {
  text: string;
  /** One entry for each line of the given text. It holds `\n` if the line became several, and is null if it went. */
  lines: (string | null)[];
  /** One for each repair, with the author's line. */
  warnings: Warning[];
}

export interface FixOptions extends Pick<Attempt<unknown>, 'context' | 'parse'> {
  firstLine?: number;
  /** Respells what parses, but would lose text in Mermaid. Every statement must stay on its line. */
  respell?(text: string, context: Context): string;
}

/** The text with its repaired lines in their standard spelling. Nothing if it needs no repair, or has none. */
export async function fixSource(
  text: string,
  { firstLine = 1, respell, ...attempt }: FixOptions,
): Promise<Fixed | undefined> {
  const { context, parse } = attempt;
  const source = cleanSource(text, firstLine, context);
  const cleaned = source.text.split('\n');

  const quiet = { ...context, warn() {} };

  function* accept(parsing: string[], repairs: Warning[]): Work<Fixed | undefined> {
    try {
      yield* awaited(parse(parsing.join('\n'), quiet));
    } catch (error) {
      throw inAuthorsLines(error, { authorsLine: (line) => line + source.firstLine - 1 });
    }
    const repaired = respell ? splitLike(parsing, respell(parsing.join('\n'), quiet)) : parsing;
    const losses = parsing.flatMap((line, i) =>
      line === repaired[i]
        ? []
        : describeRewrite('lostText', [line], [repaired[i]!], source.firstLine + i - 1),
    );
    const warnings = [...repairs, ...losses];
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

/** The text in entries of as many lines as those of `entries`. */
function splitLike(entries: string[], text: string): string[] {
  const lines = text.split('\n');
  let end = 0;
  return entries.map((entry) => lines.slice(end, (end += entry.split('\n').length)).join('\n'));
}

const spaceAfter = (line: string): string => line.slice(line.trimEnd().length);
const indentOf = (line: string): string => /^\s*/.exec(line)![0];

/** A repaired line with the spaces that cleaning took from around the written one. */
function inPlaceOf(written: string, cleaned: string, repaired: string): string {
  if (!repaired) return '';
  const indent = indentOf(written);
  const removed = indent.slice(0, indent.length - indentOf(cleaned).length);
  const lines = repaired.trimEnd().split('\n');
  // Some repairs write their lines without indentation.
  const indented = lines.map((line) => (indentOf(line) ? removed : indent).replace('\ufeff', '') + line);
  // The space at the line's end stays, unless it is what was repaired.
  const isTrimmed = spaceAfter(cleaned) && !spaceAfter(repaired);
  return (
    (written.startsWith('\ufeff') ? '\ufeff' : '') +
    indented.join('\n') +
    (isTrimmed ? '' : spaceAfter(written))
  );
}
