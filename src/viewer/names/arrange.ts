import { clamp } from '../zoom/geometry.js';

/** Pixels between two names. */
const GAP = 3;
/** More rows than this would hide too much of the diagram. */
const MOST_ROWS = 4;

export interface Tag {
  /** Its middle. */
  x: number;
  width: number;
}

export interface PlacedTag extends Tag {
  row: number;
}

/** Sets the tags of one row side by side, each as near to its lifeline as it can be and always over it. */
function fillRow(tags: Tag[], left: number, right: number): Tag[] {
  const placed: Tag[] = [];
  // Packing from the right shows where each tag must end if those after it are to be whole.
  const latestEnds = tags.map(() => right);
  for (let index = tags.length - 1; index > 0; index--) {
    const { x, width } = tags[index]!;
    latestEnds[index - 1] = Math.min(x - GAP, latestEnds[index]! - width) - GAP;
  }
  let from = left;
  tags.forEach(({ x, width }, index) => {
    const next = tags[index + 1];
    // Where they cannot all be whole, a tag still gets the space up to halfway to the next.
    const fair = next ? Math.min((x + next.x - GAP) / 2, from + width) : right;
    const to = Math.max(latestEnds[index]!, fair, x);
    const kept = Math.max(0, Math.min(width, to - from));
    const middle = clamp(x, from + kept / 2, to - kept / 2);
    placed.push({ x: middle, width: kept });
    from = middle + kept / 2 + GAP;
  });
  return placed;
}

/**
 * Lays names out over their lifelines, from left to right, between two edges. Names take turns in as few rows
 * as keep them all whole, and are cut short only if four rows are not enough.
 */
export function arrange(tags: Tag[], left: number, right: number): PlacedTag[] {
  for (let count = 1; ; count++) {
    const rows = Array.from({ length: count }, (_, row) =>
      fillRow(
        tags.filter((_, index) => index % count === row),
        left,
        right,
      ),
    );
    const placed = tags.map((_, index) => ({
      ...rows[index % count]![Math.floor(index / count)]!,
      row: index % count,
    }));
    if (count === MOST_ROWS || placed.every(({ width }, index) => width >= tags[index]!.width)) return placed;
  }
}

/**
 * A name for a tag that is too short for all of it. It starts at the first word that tells it from the others,
 * so that "Order service east" and "Order service west" become "…east" and "…west".
 */
export function distinctEnd(name: string, names: string[]): string {
  const sharedWith = (other: string): number =>
    [...name].findIndex((letter, index) => letter !== [...other][index]);
  const shared = Math.max(0, ...names.filter((other) => other !== name).map(sharedWith));
  const start = [...name].slice(0, shared).join('');
  const words = /^.*(?:[\s._/-]|\p{Ll}(?=\p{Lu}))/u.exec(start)?.[0] ?? '';
  // One long word may be shared as well.
  const dropped = start.length - words.length > 6 ? start : words;
  return dropped.length > 3 ? `…${name.slice(dropped.length)}` : name;
}
