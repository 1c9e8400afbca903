/** The geometry of shapes, read from their attributes. It needs no layout, and so no browser. */
import svgpath from 'svgpath';
import type { Box } from '../geometry.js';
import { numberOf, numbersIn, type Point, type Shape } from './matrix.js';

export type { Box };

/** Where a curve is sampled. The points beside its ends give the direction of an arrowhead. */
const ALONG_A_CURVE = [0.002, ...Array.from({ length: 11 }, (_, i) => (i + 1) / 12), 0.998, 1];

/** Any shape as path data. */
export function pathDataOf(element: Shape): string {
  const n = (name: string, fallback?: number): number => numberOf(element, name, fallback);
  switch (element.localName) {
    case 'path':
      return element.getAttribute('d') ?? '';
    case 'line':
      return `M${n('x1')} ${n('y1')}L${n('x2')} ${n('y2')}`;
    case 'polyline':
    case 'polygon':
      return `M${numbersIn(element.getAttribute('points')).join(' ')}${element.localName === 'polygon' ? 'Z' : ''}`;
    case 'circle':
    case 'ellipse': {
      const [rx, ry] = [n('rx', n('r')), n('ry', n('r'))];
      const half = `a${rx} ${ry} 0 0 1`;
      return `M${n('cx') + rx} ${n('cy')}${half} ${-2 * rx} 0${half} ${2 * rx} 0Z`;
    }
    case 'rect': {
      const rx = Math.min(n('rx', n('ry')), n('width') / 2);
      const ry = Math.min(n('ry', n('rx')), n('height') / 2);
      const [across, down] = [n('width') - 2 * rx, n('height') - 2 * ry];
      const turn = (x: number, y: number): string => `a${rx} ${ry} 0 0 1 ${x * rx} ${y * ry}`;
      const sides = `h${across}${turn(1, 1)}v${down}${turn(-1, 1)}h${-across}${turn(-1, -1)}v${-down}${turn(1, -1)}`;
      return `M${n('x') + rx} ${n('y')}${sides}Z`;
    }
    default:
      return '';
  }
}

function between(from: Point, to: Point, share: number): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** A point of the Bézier curve with these control points, of any degree. */
function onCurve(controls: Point[], share: number): Point {
  if (controls.length === 1) return controls[0]!;
  const inner = controls.slice(1).map((point, i) => between(controls[i]!, point, share));
  return onCurve(inner, share);
}

/** A shape as lines of points, one for each of its subpaths, in the shape's own coordinates. */
export function outlineOf(element: Shape): Point[][] {
  const lines: Point[][] = [];
  const path = svgpath(pathDataOf(element)).abs().unshort().unarc();
  path.iterate(([command, ...values], _, x, y) => {
    const numbers = command === 'H' ? [values[0], y] : command === 'V' ? [x, values[0]] : values;
    const points = numbers.flatMap((first, i) => (i % 2 ? [] : { x: first!, y: numbers[i + 1]! }));
    if (command === 'M') return void lines.push(points);
    const line = lines.at(-1)!;
    if (points.length < 2) line.push(points[0] ?? line[0]!);
    else line.push(...ALONG_A_CURVE.map((share) => onCurve([{ x, y }, ...points], share)));
  });
  return lines;
}

/** Points at shares of an outline's length; `nudge` moves each that many units onward. */
export function pointsAlong(outline: Point[][], shares: number[], nudge = 0): Point[] {
  let length = 0;
  const steps = outline.flatMap((line) =>
    line.slice(1).flatMap((to, i) => {
      const from = line[i]!;
      const size = Math.hypot(to.x - from.x, to.y - from.y);
      return size ? { from, to, size, end: (length += size) } : [];
    }),
  );
  return (length ? shares : []).map((share) => {
    const distance = Math.min(length, Math.max(0, share * length + nudge));
    const { from, to, size, end } = steps.find((step) => step.end >= distance)!;
    return between(to, from, (end - distance) / size);
  });
}

export function boundsOf(points: Point[]): Box {
  const [first = { x: 0, y: 0 }] = points;
  const extreme = (axis: 'x' | 'y', pick: typeof Math.min): number =>
    points.reduce((most, point) => pick(most, point[axis]), first[axis]);
  const [x, y] = [extreme('x', Math.min), extreme('y', Math.min)];
  return { x, y, width: extreme('x', Math.max) - x, height: extreme('y', Math.max) - y };
}

/** Whether filling the outline would paint a point, by the nonzero rule. */
export function encloses(outline: Point[][], { x, y }: Point): boolean {
  let winding = 0;
  for (const line of outline) {
    line.forEach((to, i) => {
      const from = line.at(i - 1)!;
      const crosses = from.y <= y !== to.y <= y;
      if (crosses && between(from, to, (y - from.y) / (to.y - from.y)).x > x)
        winding += Math.sign(to.y - from.y);
    });
  }
  return winding !== 0;
}
