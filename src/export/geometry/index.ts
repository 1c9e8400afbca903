/** The model's nodes and edges as JSON, with the places where they are drawn. The format is in docs/command.md. */
import type { Box, Point } from '../../shared/geometry.js';
import type { GraphNode } from '../../shared/model/graph.js';
import { lettersOf } from '../../shared/model/letters.js';
import { textOf } from '../../shared/text.js';
import type { Drawing } from '../../shared/types.js';
import { apply, matrixTo, multiply, numbersIn, translation } from '../../shared/shapes/matrix.js';
import { boundsOf, outlineOf } from '../../shared/shapes/outline.js';

export interface GeometryNode extends Box {
  id: string;
  label: string;
  /** The id of the group that holds it. */
  parent?: string;
  group?: true;
}

export interface GeometryEdge {
  from: string;
  to: string;
  label: string;
  /** Its line, from `from` to `to`. */
  points: [x: number, y: number][];
}

export interface Geometry {
  version: 1;
  type: string;
  width: number;
  height: number;
  nodes: GeometryNode[];
  edges: GeometryEdge[];
}

const SHAPE = /^(path|line|polyline|polygon|circle|ellipse|rect)$/;
/** Each has a box in its attributes, and coordinates of its own within. */
const BOXED = /^(svg|image|foreignObject)$/;
/** How far, in pixels, a line may stray from the points that are left out. */
const TOLERANCE = 0.25;

const rounded = (value: number): number => Math.round(value * 100) / 100 + 0;

function partsOf(element: Element): Element[] {
  if (SHAPE.test(element.localName) || BOXED.test(element.localName) || element.localName === 'text')
    return [element];
  return /^(g|a)$/.test(element.localName) ? [...element.children].flatMap(partsOf) : [];
}

/** Text is not measured, so it gives only the point that it is anchored at. */
function ownPoints(part: Element): Point[] {
  if (SHAPE.test(part.localName)) return outlineOf(part).flat();
  const [x = 0, y = 0, width = 0, height = 0] = ['x', 'y', 'width', 'height'].map(
    (name) => numbersIn(part.getAttribute(name))[0],
  );
  return [
    { x, y },
    { x: x + width, y: y + height },
  ];
}

/** Leaves out the points that lie on the way between their neighbours. */
function simplified(points: Point[]): Point[] {
  const [first, last] = [points[0]!, points.at(-1)!];
  if (points.length < 3) return points;
  const length = Math.hypot(last.x - first.x, last.y - first.y);
  const strays = points.map(({ x, y }) =>
    length
      ? Math.abs((x - first.x) * (last.y - first.y) - (y - first.y) * (last.x - first.x)) / length
      : Math.hypot(x - first.x, y - first.y),
  );
  const far = strays.indexOf(Math.max(...strays));
  if (!(strays[far]! > TOLERANCE)) return [first, last];
  return [...simplified(points.slice(0, far + 1)), ...simplified(points.slice(far)).slice(1)];
}

/** From a point to the nearest point of a box's outline, from inside or outside. */
function distance({ x, y }: Point, box: Box): number {
  const [dx, dy] = [Math.max(box.x - x, x - box.x - box.width), Math.max(box.y - y, y - box.y - box.height)];
  return dx > 0 && dy > 0 ? Math.hypot(dx, dy) : Math.abs(Math.max(dx, dy));
}

export async function toGeometry(drawing: Drawing): Promise<Geometry> {
  const { svg, type, width, height } = drawing;
  const graph = await drawing.graph();
  const [left = 0, top = 0] = numbersIn(svg.getAttribute('viewBox'));
  const pointsOf = (part: Element): Point[] => {
    const matrix = multiply(translation(-left, -top), matrixTo(svg, part));
    return ownPoints(part).map((point) => apply(matrix, point));
  };
  const boundsIn = (element: Element): Box => {
    const parts = partsOf(element);
    const filled = parts.filter((part) => part.localName !== 'text').map(pointsOf);
    const sized = filled.filter((points) => boundsOf(points).width || boundsOf(points).height);
    return boundsOf((sized.length ? sized : parts.map(pointsOf)).flat());
  };
  function boxOf({ elements, label }: GraphNode): Box {
    // A participant is drawn twice, and the upper one counts.
    const copies =
      type === 'sequence'
        ? elements.filter((element) => lettersOf(textOf(element)) === lettersOf(label))
        : [];
    return (copies.length ? copies : elements.slice(0, 1)).map(boundsIn).sort((a, b) => a.y - b.y)[0]!;
  }

  const boxes = new Map(graph.nodes.map((node) => [node.id, boxOf(node)]));
  const nodes = graph.nodes.map(({ id, label, parent, group }): GeometryNode => {
    const { x, y, width, height } = boxes.get(id)!;
    const box = { x: rounded(x), y: rounded(y), width: rounded(width), height: rounded(height) };
    return { id, label, ...box, ...(parent !== undefined && { parent }), ...(group && { group }) };
  });
  const edges = graph.edges.map(({ from, to, label, elements }): GeometryEdge => {
    const line = elements.flatMap(partsOf).find(({ localName }) => /^(path|line|polyline)$/.test(localName));
    const points = line ? simplified(pointsOf(line)) : [];
    const missBy = (first: string, last: string): number =>
      distance(points[0]!, boxes.get(first)!) + distance(points.at(-1)!, boxes.get(last)!);
    // `A <|-- B` is drawn from A, and leads from B.
    if (points.length && missBy(to, from) < missBy(from, to)) points.reverse();
    return { from, to, label, points: points.map(({ x, y }) => [rounded(x), rounded(y)]) };
  });
  return { version: 1, type, width: rounded(width), height: rounded(height), nodes, edges };
}
