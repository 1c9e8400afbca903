import { readHead, type Head } from '../../shared/head.js';
import { maskLabels } from '../../shared/mask.js';

/** A source under repair. */
export interface Draft extends Head {
  /** One entry for each line of the source. A repair that adds a line adds it inside an entry. */
  lines: string[];
  /** The same lines, at the same length, with all that is not syntax masked. */
  code: string[];
}

/** Returns the lines as they should be, as many as it was given. */
export type Repair = (draft: Draft) => string[];

export function draftOf(lines: string[]): Draft {
  const head = readHead(lines);
  return { ...head, lines, code: maskLabels(lines, head) };
}

/** Rewrites each line from the keyword on. A line for which `edit` returns nothing stays. */
export function editLines(
  { lines, code, index }: Draft,
  edit: (line: string, code: string, index: number) => string | undefined,
): string[] {
  return lines.map((line, i) => (index < 0 || i < index ? line : (edit(line, code[i]!, i) ?? line)));
}

/** Like `replace`, but blind to labels. */
export function replaceInCode(
  line: string,
  code: string,
  pattern: RegExp,
  replacement: (match: string, at: number) => string,
): string {
  let result = '';
  let from = 0;
  for (const { 0: match, index } of code.matchAll(pattern)) {
    result += line.slice(from, index) + replacement(match, index);
    from = index + match.length;
  }
  return result + line.slice(from);
}

/** A value in quotes, which makes any text a label. */
export function quoted(value: string): string {
  return /^(["']).*\1$/.test(value) ? value : `"${value.replaceAll('"', "'")}"`;
}
