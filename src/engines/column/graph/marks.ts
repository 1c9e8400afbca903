/** Takes the arrowheads and other marks off an edge that Pele drew, so that they can be put on another line. */
import type { Point } from '../../../shared/geometry.js';
import { pointsOf, withPoints } from '../../markup/path.js';
import { createTag, numbersIn } from '../../markup/query.js';
import type { Tag } from '../../markup/tree.js';
import { curvesOf } from './curves.js';

/** What stands at one end of a line. */
export interface Marks {
  /** How far before the node the line itself stops. */
  trim: number;
  /** How far from the node the marks reach. */
  reach: number;
  /** Each of Pele's tags, with its copy for a line that arrives at `tip` going along `way`. */
  draw(tip: Point, way: Point): [old: Tag, moved: Tag][];
}

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** The direction from one point to another, with a length of 1. */
export function wayFrom(from: Point, to: Point): Point {
  const length = distance(from, to) || 1;
  return { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
}

const middleOf = (points: Point[]): Point => ({
  x: points.reduce((total, { x }) => total + x, 0) / points.length,
  y: points.reduce((total, { y }) => total + y, 0) / points.length,
});

interface Figure {
  tag: Tag;
  points: Point[];
  radius: number;
  /** The mark of a thick line is enlarged by a `transform`. */
  scale: number;
}

function figureOf(tag: Tag): Figure {
  const { d, cx, cy, r = '0', transform } = tag.attributes;
  const [scale = 1, , , , left = 0, top = 0] = numbersIn(transform);
  const points = pointsOf(d ?? `${cx} ${cy}`).map(([x, y]) => ({ x: x * scale + left, y: y * scale + top }));
  return { tag, points, radius: +r * scale, scale };
}

/** `line` holds the points of Pele's path, from this end on. */
function marksAt(line: Point[], figures: Figure[]): Marks {
  const end = line[0]!;
  let way = wayFrom(line.find((point) => distance(point, end) > 0.5) ?? end, end);
  // A mark is symmetrical about its line, so its middle gives the direction even where the line is curved.
  const middle = figures[0] ? middleOf(figures.flatMap(({ points }) => points)) : end;
  if (distance(middle, end) > 1) {
    const axis = wayFrom(end, middle);
    way = axis.x * way.x + axis.y * way.y < 0 ? wayFrom(middle, end) : axis;
  }
  const along = ({ x, y }: Point): number => (x - end.x) * way.x + (y - end.y) * way.y;
  const aside = ({ x, y }: Point): number => (y - end.y) * way.x - (x - end.x) * way.y;
  const extents = figures.flatMap(({ points, radius }) =>
    points.flatMap((point) => [along(point) - radius, along(point) + radius]),
  );
  const trim = Math.max(0, ...extents);

  return {
    trim,
    reach: trim - Math.min(0, ...extents),
    draw: (tip, { x: dx, y: dy }) =>
      figures.map(({ tag, points, radius, scale }) => {
        const placed = points.map((point): [number, number] => {
          const [forward, sideways] = [along(point) - trim, aside(point)];
          return [tip.x + forward * dx - sideways * dy, tip.y + forward * dy + sideways * dx];
        });
        const { d } = tag.attributes;
        const geometry = d
          ? { d: withPoints(d, placed) }
          : { cx: placed[0]![0], cy: placed[0]![1], r: radius };
        const unscaled = scale !== 1 && { transform: undefined, 'stroke-width': scale };
        return [tag, createTag(tag.name, { ...tag.attributes, ...geometry, ...unscaled })];
      }),
  };
}

/** The marks at the start of a line, and those at its end. */
export function marksOf(line: Tag, marks: Tag[]): [Marks, Marks] {
  const points = curvesOf(line).flat();
  const figures = marks.map(figureOf);
  const isAtStart = (figure: Figure): boolean =>
    distance(middleOf(figure.points), points[0]!) < distance(middleOf(figure.points), points.at(-1)!);
  return [
    marksAt(points, figures.filter(isAtStart)),
    marksAt(
      [...points].reverse(),
      figures.filter((figure) => !isAtStart(figure)),
    ),
  ];
}
