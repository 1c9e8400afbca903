import type { Draft } from '../draft.js';

/** An inline element around plain text, as the HTML transcriber writes it. */
const WRAPPED = /(<([a-z][\w-]*)(?: [^<>]*)?>)([^<>]*)<\/\2>/g;

/**
 * A search highlighter's tag, around an id or a keyword. It marks every match alike, so a tag that
 * stands in the syntax is dropped from the labels too. With `only`, other tags stay.
 */
export function dropStrayTags({ lines, code }: Draft, only?: string): string[] {
  const strays = new Set(
    lines.flatMap((line, i) =>
      [...line.matchAll(WRAPPED)].flatMap(({ 1: tag, index }) =>
        // In `a -- <b>yes</b> --> b`, the tag is in a label that has no delimiters.
        (only ?? tag) === tag &&
        code[i]![index] === '<' &&
        !/(?:^|[^-=.])(?:--|==|-\.) *$/.test(line.slice(Math.max(0, index - 8), index))
          ? [tag]
          : [],
      ),
    ),
  );
  return lines.map((line) =>
    line.replace(WRAPPED, (whole, tag, _, text) => (strays.has(tag) ? text : whole)),
  );
}
