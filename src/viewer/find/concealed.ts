import type { DiagramEdge } from '../../shared/model/diagram.js';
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
  const covers = new Map(concealed.map(({ node, within }) => [node.id, within[0]!]));
  // An edge that leaves a folded group is still drawn, from the folded node and perhaps under another id.
  const keyOf = ({ from, to, label }: DiagramEdge): string =>
    JSON.stringify([covers.get(from) ?? from, covers.get(to) ?? to, label]);
  const drawnEdges = new Set(graph.edges.map(keyOf));
  const found = [
    ...concealed.flatMap(({ node: { id, label, sections = [] } }) =>
      [label, ...sections.flat().map(({ cells }) => cells.join(' '))].filter(matches).map(() => [id]),
    ),
    ...(graph.whole?.edges ?? [])
      .filter((edge) => matches(edge.label) && !drawnEdges.has(keyOf(edge)))
      .map(({ from, to }) => [from, to]),
  ];
  return found.flatMap((ids) => {
    const cover = ids.map((id) => nodes.get(covers.get(id)!)).find(Boolean)?.elements[0];
    return cover && isShown(cover) ? { cover, ids } : [];
  });
}
