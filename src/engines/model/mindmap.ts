import type { MindmapModel } from 'pele/lazy';
import type { Diagram, DiagramEdge, Shape } from '../../shared/model/diagram.js';
import { labelled, plainLabel, richLabel } from './labels.js';

/** By Mermaid's numbers: plain, rounded, square, circle, cloud, bang, hexagon. */
const SHAPES: Shape[] = ['rounded', 'rounded', 'box', 'circle', 'rounded', 'rounded', 'hexagon'];

/** Nodes and edges keep the parser's order, by which their elements are found. */
export function readMindmap({ nodes, title }: MindmapModel): Diagram {
  const seen = new Map<string, number>();
  // A topic without an id is named by its text, which may repeat.
  const ids = nodes.map(({ nodeId }) => {
    const count = (seen.get(nodeId) ?? 0) + 1;
    seen.set(nodeId, count);
    return count > 1 ? `${nodeId} (${count})` : nodeId;
  });
  const edges: DiagramEdge[] = [];
  for (const { id, children } of nodes) {
    for (const child of children) {
      edges[child.id - 1] = {
        id: `edge_${id}_${child.id}`,
        from: ids[id]!,
        to: ids[child.id]!,
        ...labelled([]),
        line: 'solid',
        marks: [],
        kind: 'branch',
      };
    }
  }
  return {
    type: 'mindmap',
    title: plainLabel(title).lines,
    nodes: nodes.map(({ id, descr, type, isRoot, children }) => ({
      id: ids[id]!,
      ...richLabel(descr, 'markdown'),
      shape: SHAPES[type] ?? 'box',
      foldable: !isRoot && children.length > 0,
    })),
    edges,
  };
}
