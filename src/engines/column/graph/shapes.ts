/** The outline of a node as Pele drew it, so that an edge can end exactly on it. */
import type { Box, Point } from '../../../shared/geometry.js';
import { boundsOf, outlineOf } from '../../../shared/shapes/outline.js';
import { numbersIn, rounded } from '../../markup/query.js';
import { childTags } from '../../markup/tag.js';
import type { Tag } from '../../markup/tree.js';
import type { Font } from '../redraw/label.js';
import { textBounds } from './text.js';

/** In the node's own coordinates. */
export interface Shape {
  bounds: Box;
  /** Lines of points. A shape that is a plain rectangle needs none. */
  outline: Point[][];
  /** The part of its top and bottom that is flat, from its left edge. */
  flat?: [from: number, to: number];
}

const FIGURE = /^(?:rect|circle|ellipse|polygon|path)$/;
/** No edge ends this near to a corner, so a rectangle that is rounded by no more needs no outline. */
const SMALL_CORNER = 12;
const PICTURE = /^(?:image|svg)$/;

export function boxOf({ attributes: { x = '0', y = '0', width = '0', height = '0' } }: Tag): Box {
  return { x: +x, y: +y, width: +width, height: +height };
}

export const cornersOf = ({ x, y, width, height }: Box): Point[] => [
  { x, y },
  { x: x + width, y: y + height },
];

/** Where a tag's `transform`, which Pele uses only to translate, puts its origin. */
export function originOf(tag: Tag): Point {
  const [x = 0, y = 0] = numbersIn(tag.attributes.transform);
  return { x, y };
}

/** A copy of a tag that is drawn further right and further down. */
export function moved(tag: Tag, dx: number, dy: number): Tag {
  const { transform: old = '' } = tag.attributes;
  // The mark of a thick line has a matrix.
  const [{ x, y }, rest] = old.startsWith('matrix') ? [{ x: 0, y: 0 }, ` ${old}`] : [originOf(tag), ''];
  const transform = `translate(${rounded(x + dx)},${rounded(y + dy)})${rest}`;
  return { ...tag, attributes: { ...tag.attributes, transform } };
}

/** What a node is drawn with, less its link. */
export const contentsOf = (node: Tag): Tag[] =>
  childTags(node).flatMap((tag) => (tag.name === 'a' ? contentsOf(tag) : tag));

/** The outline of a figure, or of the figures in a group that is moved. */
export function linesOf(tag: Tag): Point[][] {
  if (FIGURE.test(tag.name))
    return outlineOf({ localName: tag.name, getAttribute: (name) => tag.attributes[name] ?? null });
  if (!tag.attributes.transform) return [];
  const origin = originOf(tag);
  return childTags(tag)
    .flatMap(linesOf)
    .map((line) => line.map(({ x, y }) => ({ x: x + origin.x, y: y + origin.y })));
}

export const rectangle = (bounds: Box): Shape => ({ bounds, outline: [], flat: [0, bounds.width] });

function flatOf(points: Point[], { x, y, width, height }: Box): Shape['flat'] {
  const [top, bottom] = [y, y + height].map((level) =>
    boundsOf(points.filter((point) => Math.abs(point.y - level) < 0.05)),
  ) as [Box, Box];
  const [from, to] = [Math.max(top.x, bottom.x), Math.min(top.x + top.width, bottom.x + bottom.width)];
  return to - from > width / 3 ? [from - x, to - x] : undefined;
}

/** `isPicture` says that the node is an icon or an image, whose label lies outside it. */
export function shapeOf(node: Tag, font: Font, isPicture: boolean): Shape {
  const contents = contentsOf(node);
  const figures = contents.filter(({ name, attributes }) => FIGURE.test(name) || attributes.transform);
  if (isPicture || !figures.length) {
    const pictures = contents
      .filter(({ name }) => PICTURE.test(name))
      .flatMap((tag) => cornersOf(boxOf(tag)));
    const text = textBounds(contents, font);
    return rectangle(
      boundsOf([...figures.flatMap(linesOf).flat(), ...pictures, ...(text ? cornersOf(text) : [])]),
    );
  }
  // Most nodes are one rectangle about their middle, with at most some lines inside it.
  const [first] = figures as [Tag];
  const box = boxOf(first);
  const isWhole = first.name === 'rect' && Math.abs(box.y + box.height / 2) < 0.1;
  const radius = Number(first.attributes.rx ?? 0);
  if (isWhole && radius <= SMALL_CORNER) return { ...rectangle(box), flat: [radius, box.width - radius] };
  const outline = (isWhole ? [first] : figures).flatMap(linesOf);
  const bounds = boundsOf(outline.flat());
  return { bounds, outline, flat: flatOf(outline.flat(), bounds) };
}

/** Where a line that reaches the shape's box at `point`, going along `way`, meets the shape itself. */
export function landing({ outline }: Shape, point: Point, way: Point): Point {
  let nearest = Infinity;
  for (const line of outline) {
    line.slice(1).forEach((to, i) => {
      const from = line[i]!;
      const [dx, dy, ox, oy] = [to.x - from.x, to.y - from.y, from.x - point.x, from.y - point.y];
      const cross = way.x * dy - way.y * dx;
      const [distance, share] = [(ox * dy - oy * dx) / cross, (ox * way.y - oy * way.x) / cross];
      if (share > -0.01 && share < 1.01 && distance > -1) nearest = Math.min(nearest, distance);
    });
  }
  return nearest < Infinity ? { x: point.x + way.x * nearest, y: point.y + way.y * nearest } : point;
}
