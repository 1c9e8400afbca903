import type { Drawing, Graph } from '../../shared/types.js';

/** The nodes and edges of a drawing by Mermaid. */
export async function readMermaidGraph({ svg }: Drawing): Promise<Graph> {
  const nodes = [...svg.querySelectorAll<SVGElement>('.node')];
  return {
    nodes: nodes.map((node) => ({ id: node.id, label: node.textContent, elements: [node] })),
    edges: [],
  };
}
