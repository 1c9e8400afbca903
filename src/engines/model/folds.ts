/** What is left in view when some groups or branches are folded. */
import type { Diagram } from '../../shared/model/diagram.js';
import { holdersIn } from '../../shared/model/folds.js';

/** For each node that a fold conceals, the id of the folded node that is drawn in its place. */
export function coversIn(whole: Diagram): Map<string, string> {
  const holdersOf = holdersIn(whole);
  const folded = new Set(whole.nodes.flatMap(({ id, folded }) => (folded ? id : [])));
  return new Map(
    whole.nodes.flatMap(({ id }) => {
      const cover = holdersOf(id).find((holder) => folded.has(holder));
      return cover === undefined ? [] : [[id, cover] as const];
    }),
  );
}

/** The ends of an edge once they are folded. None if the edge lies wholly inside one fold. */
export function foldedEnds(
  covers: Map<string, string>,
  edge: { from: string; to: string },
): { from: string; to: string } | undefined {
  const [from, to] = [covers.get(edge.from) ?? edge.from, covers.get(edge.to) ?? edge.to];
  return from === to && (covers.has(edge.from) || covers.has(edge.to)) ? undefined : { from, to };
}

/** The diagram as it is drawn, given the whole of it with some nodes marked `folded`. */
export function withFolds(whole: Diagram): Diagram {
  if (!whole.nodes.some(({ folded }) => folded)) return whole;
  const covers = coversIn(whole);
  return {
    ...whole,
    nodes: whole.nodes
      .filter(({ id }) => !covers.has(id))
      .map((node) => ({ ...node, group: node.group && !node.folded })),
    edges: whole.edges.flatMap((edge) => {
      const ends = foldedEnds(covers, edge);
      return ends ? { ...edge, ...ends } : [];
    }),
    whole,
  };
}

/** For a parsed model that `engines/fold/` has rewritten, the whole diagram as it was read before. */
export const wholeDiagrams = new WeakMap<object, Diagram>();

/** Gives the nodes that were made for folds their own titles again, and marks them as folded. */
export function withWhole(diagram: Diagram, whole: Diagram): Diagram {
  const folds = new Map(whole.nodes.filter(({ folded }) => folded).map((node) => [node.id, node]));
  const nodes = diagram.nodes.map((node) =>
    folds.has(node.id) ? { ...folds.get(node.id)!, group: false } : node,
  );
  return { ...diagram, nodes, whole };
}
