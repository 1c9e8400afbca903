/** Finds the parts of a diagram that a list of ids names, whether or not a fold conceals them. */
import { holdersIn } from '../shared/model/folds.js';
import type { Graph, GraphNode } from '../shared/model/graph.js';
import { isEdge, isNode, type Piece } from '../shared/model/pieces.js';
import { warnOfUnknownIds } from './unknown-ids.js';

/** The graph, with what its folds conceal. Those pieces have no elements. */
export function withConcealed(graph: Graph): Graph {
  const { whole, nodes, edges } = graph;
  if (!whole) return graph;
  const concealed = whole.nodes.flatMap((node) =>
    node.hidden ? [] : { ...node, details: [], elements: [] },
  );
  const byId = new Map([...concealed, ...nodes].map((node): [string, GraphNode] => [node.id, node]));
  // As in any graph, a group comes before its members.
  const groupsAround = holdersIn({ ...whole, edges: [] });
  const order = new Set(concealed.flatMap(({ id }) => [...groupsAround(id), id]));
  const shownEdges = new Set(edges.map(({ id }) => id));
  return {
    ...graph,
    nodes: [...order].flatMap((id) => byId.get(id) ?? []),
    edges: [
      ...edges,
      ...whole.edges.flatMap((edge) => (shownEdges.has(edge.id) ? [] : { ...edge, elements: [] })),
    ],
  };
}

/** Looks up lists of ids, and warns of those that the diagram lacks. A sequence diagram's messages go by number. */
export function piecesNamed(graph: Graph, lists: string[][], attribute: string): Piece[][] {
  const named = new Map<string, Piece>([
    ...graph.edges.map((edge, index) => [graph.asides ? `${index + 1}` : edge.id, edge] as const),
    ...graph.nodes.map((node) => [node.id, node] as const),
  ]);
  const unknown = lists.flat().filter((id) => !named.has(id));
  warnOfUnknownIds('unknownId', attribute, unknown, graph.nodes);
  return lists.map((ids) => ids.flatMap((id) => named.get(id) ?? []));
}

/** The ids of the nodes that must be out of their folds for these pieces to be seen. */
export function nodesNeededFor(graph: Graph, pieces: Piece[]): string[] {
  return pieces.flatMap((piece) => {
    if (!isEdge(piece)) return isNode(piece) ? piece.id : [];
    // The edge on show may end at a folded box.
    const { from, to } = graph.whole?.edges.find(({ id }) => id === piece.id) ?? piece;
    return [from, to];
  });
}

/**
 * What stands out when some pieces are highlighted: those pieces, the members of their groups, the edges
 * between all of these, and the ends of the edges that were named. A folded box stands for what it conceals.
 */
export function standingOut(graph: Graph, pieces: Piece[]): Piece[] {
  const holdersOf = holdersIn(graph.whole ?? graph);
  const shown = new Map(graph.nodes.flatMap((node) => (node.elements[0] ? [[node.id, node]] : [])));
  const inView = (id: string): GraphNode[] => {
    const node = shown.get([...holdersOf(id), id].findLast((each) => shown.has(each))!);
    return node ? [node] : [];
  };
  const named = pieces.filter(isNode).flatMap(({ id }) => inView(id));
  const groups = new Set(named.filter(({ group }) => group).map(({ id }) => id));
  const members = [...shown.values()].filter(({ id }) => holdersOf(id).some((holder) => groups.has(holder)));
  const ids = new Set([...named, ...members].map(({ id }) => id));
  const between = graph.edges.filter(({ from, to }) => ids.has(from) && ids.has(to));
  const ends = pieces.filter(isEdge).flatMap(({ from, to }) => [from, to].flatMap(inView));
  const all = new Set([...named, ...pieces, ...members, ...between, ...ends]);
  return [...all].filter(({ elements }) => elements[0]);
}
