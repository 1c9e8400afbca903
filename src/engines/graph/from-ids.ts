import type { Diagram, DiagramEdge } from '../../shared/model/diagram.js';

/**
 * For a diagram that no reader has given nodes, they are taken from the ids in its markup.
 * An edge whose id spells out two nodes, such as `L_a_b_0` or `a-b`, joins them.
 */
export function withPartsFromIds(diagram: Diagram, nodeIds: string[], edgeIds: string[]): Diagram {
  if (diagram.nodes.length) return diagram;
  const known = new Set(nodeIds);
  const edges = edgeIds.flatMap((id): DiagramEdge | [] => {
    const bare = id.replace(/^(L_|id_|\d+-)/, '');
    for (const name of [id, bare, bare.replace(/[_-]\d+$/, '')]) {
      for (const { index, 0: joint } of name.matchAll(/->|[_-]/g)) {
        const [from, to] = [name.slice(0, index), name.slice(index + joint.length)];
        if (known.has(from) && known.has(to))
          return { id, from, to, label: '', lines: [], line: 'solid', marks: [undefined, 'arrow'] };
      }
    }
    return [];
  });
  return { ...diagram, nodes: nodeIds.map((id) => ({ id, label: '', lines: [], shape: 'box' })), edges };
}
