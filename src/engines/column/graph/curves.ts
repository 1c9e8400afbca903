/** The line of an edge that Pele drew, as pieces that can be cut. */
import svgpath from 'svgpath';
import type { Point } from '../../../shared/geometry.js';
import type { Tag } from '../../markup/tree.js';

/** The control points of a straight or curved piece of an edge. */
export type Curve = Point[];

export function curvesOf({ attributes: { d = '' } }: Tag): Curve[] {
  const curves: Curve[] = [];
  svgpath(d)
    .abs()
    .iterate(([command, ...values], _, x, y) => {
      const numbers = (
        command === 'H' ? [values[0], y] : command === 'V' ? [x, values[0]] : values
      ) as number[];
      if (command !== 'M')
        curves.push([{ x, y }, ...numbers.flatMap((n, i) => (i % 2 ? [] : { x: n, y: numbers[i + 1]! }))]);
    });
  return curves;
}

const between = (a: Point, b: Point, share: number): Point => ({
  x: a.x + (b.x - a.x) * share,
  y: a.y + (b.y - a.y) * share,
});

/** De Casteljau's construction. */
function split(curve: Curve, share: number): [Curve, Curve] {
  if (curve.length === 1) return [curve, curve];
  const [before, after] = split(
    curve.slice(1).map((point, i) => between(curve[i]!, point, share)),
    share,
  );
  return [
    [curve[0]!, ...before],
    [...after, curve.at(-1)!],
  ];
}

/** The curve in two pieces if its ends are on different sides of `x`, or else whole. */
export function splitAt(curve: Curve, x: number): Curve[] {
  const startsLeft = curve[0]!.x < x;
  if (startsLeft === curve.at(-1)!.x < x) return [curve];
  let share = 0.5;
  for (let step = 0.25; step > 1e-5; step /= 2)
    share += split(curve, share)[1][0]!.x < x === startsLeft ? step : -step;
  return split(curve, share);
}
