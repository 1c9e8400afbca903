import type { Point } from '../../shared/geometry.js';
import type { GraphEdge } from '../../shared/types.js';
import { contains, grown } from '../dom/boxes.js';
import { isShown } from '../dom/index.js';
import { distance } from '../zoom/geometry.js';
import type { Viewport } from '../zoom/viewport.js';
import type { GraphIndex } from './graph-index.js';

/** A line is sampled every few pixels of the drawing, and a long one at this many points. */
const STEP = 4;
const MOST_POINTS = 300;

const samples = new WeakMap<GraphEdge, Point[]>();

/** Points along an edge's line, counted from the centre of the drawing. */
function sample({ elements }: GraphEdge, svg: SVGSVGElement): Point[] {
  const main = elements[0]!;
  const line = (
    main.matches('path, line') ? main : main.querySelector('path, line')
  ) as SVGGeometryElement | null;
  const toScreen = line?.getScreenCTM();
  if (!line || !toScreen) return [];
  const toDrawing = svg.getScreenCTM()!.inverse().multiply(toScreen);
  const frame = svg.viewBox.baseVal;
  const length = line.getTotalLength();
  const count = Math.min(MOST_POINTS, Math.ceil(length / STEP));
  return Array.from({ length: count }, (_, index) => {
    const { x, y } = line.getPointAtLength((length * index) / count).matrixTransform(toDrawing);
    return { x: x - frame.x - frame.width / 2, y: y - frame.y - frame.height / 2 };
  });
}

/** The edge that passes nearest to a point of the window, within `reach` pixels. A line itself is too thin to hit. */
export function edgeAt(
  pointer: Point,
  reach: number,
  graph: GraphIndex,
  viewport: Viewport,
): GraphEdge | undefined {
  const point = viewport.toDrawing(viewport.toStage(pointer));
  let least = Math.max(STEP, reach / (viewport.scale * viewport.pageScale));
  let nearest: GraphEdge | undefined;
  for (const edge of graph.graph.edges) {
    const main = edge.elements[0]!;
    if (!contains(grown(main.getBoundingClientRect(), reach), pointer) || !isShown(main)) continue;
    if (!samples.has(edge)) samples.set(edge, sample(edge, graph.drawing.svg));
    const away = Math.min(...samples.get(edge)!.map((it) => distance(it, point)));
    if (away < least) [least, nearest] = [away, edge];
  }
  return nearest;
}
