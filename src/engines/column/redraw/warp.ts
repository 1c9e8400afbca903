/** Moves and stretches Pele's shapes by changing their coordinates, so that they keep their look. */
import { parsePath, serializePath } from '../../markup/path.js';
import { numbersIn, setAttributes } from '../../markup/query.js';
import { childTags } from '../../markup/tag.js';
import type { Tag } from '../../markup/tree.js';

/** Gives the new place of a coordinate. */
export type Mapping = (old: number) => number;

export interface Extent {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export const overlap = (a: Extent, b: Extent): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

export const by =
  (distance: number): Mapping =>
  (old) =>
    old + distance;

/** Moves what lies before `middle` by one distance, and the rest by another. */
export const stretch =
  (middle: number, before: number, after: number): Mapping =>
  (old) =>
    old + (old < middle ? before : after);

function warpedPath(d: string, mapX: Mapping, mapY: Mapping): string {
  let y = 0;
  const commands = parsePath(d).map(({ letter, numbers }) => {
    const last = numbers.at(-1)!;
    if (letter === 'H') return { letter, numbers: numbers.map(mapX) };
    const from = y;
    y = last ?? y;
    if (letter === 'V') return { letter, numbers: numbers.map(mapY) };
    if (letter !== 'A') return { letter, numbers: numbers.map((old, i) => (i % 2 ? mapY : mapX)(old)) };
    // An arc's height follows the distance between its ends.
    numbers[1]! *= Math.abs((mapY(last) - mapY(from)) / (last - from)) || 1;
    return { letter, numbers: [...numbers.slice(0, 5), mapX(numbers[5]!), mapY(last)] };
  });
  return serializePath(commands);
}

/** Changes a shape or a text, or a group of them, in place. Paths must have absolute coordinates. */
export function warp(tag: Tag, mapX: Mapping, mapY: Mapping): void {
  const { attributes } = tag;
  for (const [start, centre, size, map] of [
    ['x', 'cx', 'width', mapX],
    ['y', 'cy', 'height', mapY],
  ] as const) {
    const name = start in attributes ? start : centre;
    if (!(name in attributes)) continue;
    const old = +attributes[name]!;
    setAttributes(tag, { [name]: map(old) });
    if (size in attributes) setAttributes(tag, { [size]: map(old + +attributes[size]!) - map(old) });
  }
  if (attributes.d) attributes.d = warpedPath(attributes.d, mapX, mapY);
  // An icon or a formula has coordinates of its own inside.
  if (!('width' in attributes)) for (const child of childTags(tag)) warp(child, mapX, mapY);
}

/** The box around some rectangles, circles and the points of paths. */
export function extentOf(...shapes: Tag[]): Extent {
  const [xs, ys]: [number[], number[]] = [[], []];
  for (const { attributes } of shapes) {
    const { d, x, y, width = 0, height = 0, cx, cy, r = 0 } = attributes;
    if (!d) {
      const [left, top] = cx ? [+cx - +r, +cy! - +r] : [+x!, +y!];
      xs.push(left, left + (+width || 2 * +r));
      ys.push(top, top + (+height || 2 * +r));
    }
    for (const { letter, numbers } of parsePath(d)) {
      const ends = numbers.slice(-2);
      if (letter !== 'V' && ends.length) xs.push(ends[0]!);
      if (letter !== 'H' && ends.length) ys.push(ends.at(-1)!);
    }
  }
  return { left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
}

export const translationOf = ({ attributes }: Tag): [x: number, y: number] =>
  numbersIn(attributes.transform ?? '0 0') as [number, number];

/** A tree that can be changed. It is several times as quick as `structuredClone`. */
export const copyOf = ({ name, attributes, children }: Tag): Tag => ({
  name,
  attributes: { ...attributes },
  children: children.map((child) => (typeof child === 'string' ? child : copyOf(child))),
});

export function resize(root: Tag, width: number, height: number): void {
  [width, height] = [Math.ceil(width), Math.ceil(height)];
  setAttributes(root, { viewBox: `0 0 ${width} ${height}`, width, height });
}

/** Makes a drawing taller or shorter at given heights. All that lies below such a place moves with it. */
export class VerticalSpace {
  #changes: [y: number, growth: number][] = [];
  /** For the changes in order from the top, how much each and those above it add up to. */
  #totals?: number[];

  /** `y` is a coordinate of the drawing as it was. */
  insert(y: number, growth: number): void {
    if (growth) this.#changes.push([y, growth]);
    this.#totals = undefined;
  }

  map: Mapping = (old) => {
    let total = 0;
    this.#totals ??= this.#changes.sort(([a], [b]) => a - b).map(([, growth]) => (total += growth));
    let [above, below] = [0, this.#changes.length];
    while (above < below) {
      const middle = (above + below) >> 1;
      if (this.#changes[middle]![0] < old) above = middle + 1;
      else below = middle;
    }
    return old + (this.#totals[above - 1] ?? 0);
  };
}
