import type { Piece } from '../shared/model/pieces.js';
import type { Graph, GraphNode } from '../shared/model/graph.js';
import { parseGroups } from './ids.js';
import { piecesNamed } from './pieces.js';

export interface Step {
  label: string;
  /** What the step uncovers, or in a tour what it points at. */
  pieces: Piece[];
  /** The pieces that the step is named after. Folds that conceal them are opened. */
  chosen: Piece[];
}

/** What frameworks and XHTML write for an attribute that has no value. */
const BARE = /^\s*(true|steps)?\s*$/;

/** Only the graph of a sequence diagram has asides, even if there are none in the list. */
const isSequence = (graph: Graph): boolean => !!graph.asides;

function inSourceOrder(graph: Graph): Piece[][] {
  const { nodes, edges, asides = [] } = graph;
  if (isSequence(graph)) {
    const notesBefore = (index: number): Piece[] =>
      asides.filter(({ kind, after }) => kind === 'note' && after === index);
    return [
      ...edges.flatMap((edge, index) => [...notesBefore(index), edge]),
      ...notesBefore(edges.length),
    ].map((piece) => [piece]);
  }
  const parents = new Set(nodes.map(({ parent }) => parent));
  const steps: GraphNode[][] = [];
  for (const node of nodes) {
    if (parents.has(node.id)) continue;
    // A start marker alone is a dot that says nothing.
    if (steps.at(-1)?.at(-1)?.kind === 'start') steps.at(-1)!.push(node);
    else steps.push([node]);
  }
  return steps;
}

/** The step of every piece, given the steps of some. Step 0 is what shows from the start. */
function schedule(graph: Graph, chosen: Piece[][]): Map<Piece, number> {
  const { nodes, edges, asides = [] } = graph;
  const listed = new Map<Piece, number>();
  chosen.forEach((pieces, index) =>
    pieces.forEach((piece) => listed.has(piece) || listed.set(piece, index + 1)),
  );
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const at = new Map<Piece, number>();

  // A group comes before its members in the list: they inherit its step, then it takes their earliest.
  for (const node of nodes) at.set(node, listed.get(node) ?? at.get(byId.get(node.parent!)!) ?? 0);
  // Notes and the marks for start and end have no id that an author could list.
  for (const node of nodes.filter((node) => node.kind && !listed.has(node))) {
    const neighbours = edges.flatMap(({ from, to }) => (from === node.id ? to : to === node.id ? from : []));
    if (neighbours.length) at.set(node, Math.min(...neighbours.map((id) => at.get(byId.get(id)!) ?? 0)));
  }
  const earliest = new Map<string | undefined, number>();
  for (const node of nodes.toReversed()) {
    if (earliest.has(node.id)) at.set(node, Math.min(earliest.get(node.id)!, listed.get(node) ?? Infinity));
    earliest.set(node.parent, Math.min(earliest.get(node.parent) ?? Infinity, at.get(node)!));
  }

  let previous = 0;
  for (const edge of edges) {
    previous = listed.get(edge) ?? (isSequence(graph) ? previous : 0);
    at.set(edge, Math.max(previous, ...[edge.from, edge.to].map((id) => at.get(byId.get(id)!) ?? 0)));
  }

  for (let index = asides.length; index--;) {
    const [aside, below] = [asides[index]!, asides[index + 1]];
    const next = below?.after === aside.after ? below : edges[aside.after];
    at.set(aside, listed.get(aside) ?? at.get(next!) ?? chosen.length);
  }
  return at;
}

/** Divides a diagram into steps, as the `steps` attribute asks. Whatever is in no step always shows. */
export function planSteps(graph: Graph, steps: string, isTour: boolean): Step[] {
  const groups = BARE.test(steps) ? [] : parseGroups(steps);
  const lists = groups.length ? piecesNamed(graph, groups, 'steps') : inSourceOrder(graph);
  const plan = lists.map((chosen): Step => {
    const labels = chosen.map(({ label }) => label).filter(Boolean);
    // A tour may come back to a piece, which can be uncovered only once.
    return { label: labels.join(', '), chosen, pieces: isTour ? [...chosen] : [] };
  });
  for (const [piece, step] of schedule(graph, lists)) {
    // In a tour too, a message that is not listed goes with the one before it.
    if (!isTour || (isSequence(graph) && 'from' in piece)) plan[step - 1]?.pieces.push(piece);
  }
  return plan.filter(({ pieces }) => pieces.length);
}
