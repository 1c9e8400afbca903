import { concealedNodes } from '../../shared/model/folds.js';
import { isShown } from '../dom/index.js';
import { matcherFor } from '../dom/labels.js';
import type { GraphIndex } from '../nodes/graph-index.js';

/** A label that has the text, but lies in a folded group. */
export interface ConcealedMatch {
  /** The folded node that is drawn in its place. */
  cover: SVGElement;
  /** The node that has the label, or the two ends of the edge that has it. */
  ids: string[];
}

export function concealedMatches({ graph, nodes }: GraphIndex, query: string): ConcealedMatch[] {
  const matches = matcherFor(query);
  const concealed = concealedNodes(graph);
  const covers = new Map(concealed.map(({ node, within }) => [node.id, nodes.get(within[0]!)?.elements[0]]));
  const drawnEdges = new Set(graph.edges.map(({ id }) => id));
  const found = [
    ...concealed.flatMap(({ node: { id, label, sections = [] } }) =>
      [label, ...sections.flat().map(({ cells }) => cells.join(' '))].filter(matches).map(() => [id]),
    ),
    ...(graph.whole?.edges ?? [])
      .filter(({ id, label }) => !drawnEdges.has(id) && matches(label))
      .map(({ from, to }) => [from, to]),
  ];
  return found.flatMap((ids) => {
    const cover = ids.map((id) => covers.get(id)).find(Boolean);
    return cover && isShown(cover) ? { cover, ids } : [];
  });
}
