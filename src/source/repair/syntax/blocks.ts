import type { Blocks } from './grammar.js';

export interface Nesting {
  /** For each line, the index of the line that opens the innermost block around it, or -1. */
  openers: number[];
  /** The index of a line whose block is never closed. */
  unclosed: number | undefined;
}

const indentOf = (line: string): number => line.search(/\S/);

/** How far a block's end is searched for. */
const LONGEST_BLOCK = 500;

/** The index of the line that closes the block which opens at `opener`, if there is one. */
export function closerOf(lines: string[], opener: number, { opens, closes }: Blocks): number | undefined {
  let depth = 0;
  const offset = lines.slice(opener, opener + LONGEST_BLOCK).findIndex((written) => {
    const line = written.trim();
    depth += Number(opens.test(line)) - Number(closes.test(line));
    return depth <= 0;
  });
  return offset > 0 ? opener + offset : undefined;
}

/** Finds the blocks of a text that need not parse. */
export function nestingOf(lines: string[], blocks: Blocks | undefined): Nesting {
  const open: number[] = [];
  let outdented: number | undefined;
  const openers = lines.map((written, index) => {
    const line = written.trim();
    const around = open.at(-1) ?? -1;
    if (blocks?.opens.test(line)) open.push(index);
    if (blocks?.closes.test(line) && open.length) {
      const opener = open.pop()!;
      // The parser gives each closer to the innermost block. Indentation shows that one was meant for the outer.
      const isOuters = open.length > 0 && indentOf(written) === indentOf(lines[open.at(-1)!]!);
      if (isOuters && indentOf(written) < indentOf(lines[opener]!)) outdented ??= opener;
    }
    return around;
  });
  return { openers, unclosed: open.length ? (outdented ?? open.at(-1)) : undefined };
}
