import { clamp } from '../zoom/geometry.js';

/** Pixels between two names. */
const GAP = 3;

export interface Tag {
  /** Its middle. */
  x: number;
  width: number;
}

/**
 * Lays names out over their lifelines, from left to right, between two edges. Names that would touch take
 * turns in two rows, and are cut short only if that is not enough.
 */
export function arrange(tags: Tag[], left: number, right: number): (Tag & { row: number })[] {
  const inside = ({ x, width }: Tag): Tag => ({ x: clamp(x, left + width / 2, right - width / 2), width });
  const touch = (a: Tag, b?: Tag): boolean =>
    !!b && inside(b).x - inside(a).x < (a.width + b.width) / 2 + GAP;
  const rows = tags.some((tag, index) => touch(tag, tags[index + 1])) ? 2 : 1;
  return tags.map((tag, index) => {
    const [before, after] = [tags[index - rows], tags[index + rows]];
    // A name may reach past halfway to its neighbour in the row, as far as that one leaves room.
    const from = before ? Math.min((before.x + tag.x) / 2, inside(before).x + before.width / 2) + GAP : left;
    const to = after ? Math.max((after.x + tag.x) / 2, inside(after).x - after.width / 2 - GAP) : right;
    const width = Math.max(0, Math.min(tag.width, to - from));
    return { x: clamp(tag.x, from + width / 2, to - width / 2), width, row: index % rows };
  });
}
