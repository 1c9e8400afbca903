import type { ParsedDiagramModel } from 'pele/core';
import type { Graph } from '../../shared/types.js';

/** The nodes and edges of a drawing by Pele. */
export function readPeleGraph(svg: SVGSVGElement, model: ParsedDiagramModel): Graph {
  void model;
  const nodes = [...svg.querySelectorAll<SVGElement>('.pele-node[data-id]')];
  return {
    nodes: nodes.map((node) => ({ id: node.dataset.id!, label: node.textContent, elements: [node] })),
    edges: [],
  };
}
