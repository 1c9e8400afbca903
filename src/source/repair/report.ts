import { warn } from '../../shared/warn.js';

const excerpt = (line: string): string => line.trim().replace(/\n\s*/g, ' ⏎ ').slice(0, 200);

/** Warns of what a repair changed, by its first line, and gives the standard spelling. */
export function report(problem: string, before: string[], after: string[], firstLine: number): void {
  const changed = before.flatMap((line, i) => (line === after[i] ? [] : [i]));
  const [first] = changed;
  if (first === undefined) return;
  const added = after.at(-1)!.startsWith(`${before.at(-1)}\n`)
    ? after.at(-1)!.slice(before.at(-1)!.length)
    : '';
  const others = changed.length - (added ? 2 : 1);
  warn(
    `${problem} Line ${first + firstLine}, \`${excerpt(before[first]!)}\`, was read as \`${excerpt(after[first]!)}\`` +
      `${added && `, with \`${excerpt(added)}\` at the end`}.${others > 0 ? ` ${others} more like it.` : ''}`,
  );
}

export const TYPESET =
  'Dashes or quotes have been typeset, by WordPress or an editor; a <pre> child prevents that.';
