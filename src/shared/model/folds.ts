/** Which nodes hold which, and what folding some of them leaves in view. */
import type { Diagram, DiagramNode } from './diagram.js';

/** Gives the ids of the groups around a node, or of a mindmap topic's ancestors, the outermost first. */
export function holdersIn({ nodes, edges }: Diagram): (id: string) => string[] {
  const holders = new Map(nodes.map(({ id, parent }) => [id, parent]));
  for (const { kind, from, to } of edges) if (kind === 'branch') holders.set(to, from);
  return (id) => {
    // Groups may list each other as members, so the walk ends where it has been before.
    const seen = new Set([id]);
    for (let next = holders.get(id); next !== undefined && !seen.has(next); next = holders.get(next))
      seen.add(next);
    return [...seen].slice(1).reverse();
  };
}

/** The ids of all folded groups, with those inside other folds. */
export const foldedIds = ({ whole }: Diagram): string[] =>
  whole?.nodes.flatMap(({ id, folded }) => (folded ? id : [])) ?? [];

/** The nodes that folds conceal. Each has the ids of the groups to unfold, the outermost (which is in view) first. */
export function concealedNodes(diagram: Diagram): { node: DiagramNode; within: string[] }[] {
  const { whole } = diagram;
  if (!whole) return [];
  const [holdersOf, folded] = [holdersIn(whole), new Set(foldedIds(diagram))];
  return whole.nodes
    .map((node) => ({ node, within: holdersOf(node.id).filter((id) => folded.has(id)) }))
    .filter(({ node, within }) => within.length && !node.hidden);
}

/** Whether a list of what to fold has ids, and all of them are unknown. Such a list changes nothing. */
export const namesNoneOf = (groups: string[], ids: readonly string[]): boolean =>
  ids.length > 0 && !ids.some((id) => id === '*' || groups.includes(id));
