/** The corners of an edge as a path with rounded turns, which show the way that each edge takes off a trunk. */
import type { Point } from '../../../shared/geometry.js';
import { serializePath, type PathCommand } from '../../markup/path.js';
import { distance, wayFrom } from './marks.js';

const RADIUS = 9;

/** The point that lies this far from `from` towards `to`. */
export function towards(from: Point, to: Point, length: number): Point {
  const way = wayFrom(from, to);
  return { x: from.x + way.x * length, y: from.y + way.y * length };
}

/** Leaves out the points at which a line does not turn. */
export function cornersOnly(points: Point[]): Point[] {
  const corners: Point[] = [];
  for (const point of points) {
    const [before, last] = [corners.at(-2), corners.at(-1)];
    if (last && distance(last, point) < 0.01) continue;
    if (before && distance(wayFrom(before, last!), wayFrom(last!, point)) < 0.001) corners.pop();
    corners.push(point);
  }
  return corners;
}

export function pathThrough(corners: Point[]): { d: string; length: number } {
  const commands: PathCommand[] = [];
  let [pen, length] = [corners[0]!, 0];
  const add = (letter: string, ...points: Point[]): void => {
    commands.push({ letter, numbers: points.flatMap(({ x, y }) => [x, y]) });
    const end = points.at(-1)!;
    // Gravesen's estimate of a quadratic curve, which for a line is exact.
    length += (2 * distance(pen, end) + distance(pen, points[0]!) + distance(points[0]!, end)) / 3;
    pen = end;
  };
  add('M', pen);
  corners.slice(1, -1).forEach((corner, i) => {
    const [before, after] = [corners[i]!, corners[i + 2]!];
    // Two turns share the stretch between them.
    const reach = (other: Point, isEnd: boolean): Point =>
      towards(corner, other, Math.min(RADIUS, distance(corner, other) / (isEnd ? 1 : 2)));
    add('L', reach(before, !i));
    add('Q', corner, reach(after, i === corners.length - 3));
  });
  add('L', corners.at(-1)!);
  return { d: serializePath(commands), length };
}
