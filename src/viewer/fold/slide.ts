import type { Point } from '../../shared/geometry.js';
import { holdersIn } from '../../shared/model/folds.js';
import { centreOf } from '../dom/boxes.js';
import { prefersReducedMotion } from '../dom/index.js';
import type { GraphIndex } from '../nodes/graph-index.js';

const TIMING = { duration: 280, easing: 'cubic-bezier(0.2, 0, 0, 1)' };
/** Moving more pieces than this at once would drop frames. */
const MOST_MOVED = 300;

/** Where each node and group is in the window, by id. */
export function positionsOf({ graph }: GraphIndex): Map<string, Point> {
  return new Map(graph.nodes.map(({ id, elements }) => [id, centreOf(elements[0]!.getBoundingClientRect())]));
}

/**
 * Slides the nodes of a new drawing from where they were in the last one. A node that was folded away comes
 * out of its group. Edges and frames have new shapes, so they fade in.
 * @param scale The window's pixels for each pixel of the drawing.
 * @param still The id of the node that was clicked.
 */
export async function slide(
  graph: GraphIndex,
  before: Map<string, Point>,
  scale: number,
  still?: string,
): Promise<void> {
  if (prefersReducedMotion() || graph.pieces.length > MOST_MOVED) return;
  const { nodes, edges } = graph.graph;
  const [now, holdersOf] = [positionsOf(graph), holdersIn(graph.graph)];
  const keyframeOf = (id: string): Keyframe => {
    const to = now.get(id)!;
    const from = before.get([...holdersOf(id), id].findLast((it) => before.has(it))!) ?? to;
    const translate = `${(from.x - to.x) / scale}px ${(from.y - to.y) / scale}px`;
    return before.has(id) ? { translate } : { translate, opacity: 0 };
  };
  const play = (elements: SVGElement[], first: Keyframe): Animation[] =>
    elements.map((element) => element.animate([{ ...first, offset: 0 }], TIMING));
  const animations = [
    ...nodes.flatMap(({ id, group, elements }) =>
      id === still ? [] : play(elements, group ? { opacity: 0 } : keyframeOf(id)),
    ),
    ...edges.flatMap(({ elements }) => play(elements, { opacity: 0, easing: 'cubic-bezier(1, 0, 1, 0)' })),
  ];
  await Promise.allSettled(animations.map(({ finished }) => finished));
}
