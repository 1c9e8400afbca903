import type { Diagram, DiagramEdge } from '../../shared/model/diagram.js';

export type TraceDirection = 'upstream' | 'downstream';

export interface Trace<Edge> {
  /** The ids of the nodes that were reached, nearest first, without the start. */
  ids: string[];
  edges: Edge[];
}

type Edge = Pick<DiagramEdge, 'from' | 'to' | 'kind'>;
type Node = Pick<Diagram['nodes'][number], 'id' | 'parent'>;

/**
 * Everything that leads to a node, or that it leads to. A line without an arrow runs the way it was written.
 * An edge that ends on a group reaches all its members, and one that leaves a group leaves each of them.
 */
export function trace<E extends Edge>(
  nodes: Node[],
  edges: E[],
  start: string,
  direction: TraceDirection,
): Trace<E> {
  const parents = new Map(nodes.map(({ id, parent }) => [id, parent]));
  const members = new Map(nodes.map(({ id }) => [id, [] as string[]]));
  for (const { id, parent } of nodes) members.get(parent!)?.push(id);
  const exits = new Map(nodes.map(({ id }) => [id, [] as [E, string][]]));
  for (const edge of edges) {
    const [near, far] = direction === 'downstream' ? [edge.from, edge.to] : [edge.to, edge.from];
    exits.get(near)?.push([edge, far]);
    if (edge.kind === 'mutual') exits.get(far)?.push([edge, near]);
  }

  const reached = new Set([start]);
  const taken = new Set<E>();
  // Iterating a set also visits what is added on the way.
  for (const id of reached) {
    for (const member of members.get(id) ?? []) reached.add(member);
    for (let holder: string | undefined = id; holder !== undefined; holder = parents.get(holder)) {
      for (const [edge, far] of exits.get(holder)?.splice(0) ?? []) {
        taken.add(edge);
        reached.add(far);
      }
    }
  }
  return { ids: [...reached].slice(1), edges: [...taken] };
}
