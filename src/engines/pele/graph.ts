import type { ParsedDiagramModel } from 'pele/core';
import type { Graph } from '../../shared/types.js';
import { all, asidesOf, assemble, groupBy, type Finder } from '../graph/assemble.js';
import { topologyFromIds, topologyOf } from '../graph/topology.js';

const OTHER_PARTS = ':is(.pele-cluster, .pele-cluster-title, .pele-note)[data-id]';

/** The nodes and edges of a drawing by Pele. */
export function readPeleGraph(svg: SVGSVGElement, model: ParsedDiagramModel): Graph {
  const isSequence = model.type === 'sequence';
  const nodes = groupBy([
    ...all(svg, '.pele-node[data-id]:not(.pele-actor-footer)'),
    // Pele draws a participant's repeat at the foot before its head.
    ...all(svg, '.pele-actor-footer'),
    ...all(svg, isSequence ? '.pele-lifeline, .pele-destroy' : OTHER_PARTS),
  ]);
  const edges = groupBy(all(svg, ':is(.pele-edge, .pele-edge-label)[data-id]'));
  const dividers = all(svg, '.pele-dividers > *');
  // A casing is a wider copy of an edge, in the background's colour.
  const casings = groupBy(all(svg, '.pele-casings path'), (path) => path.getAttribute('d')!);
  const withCasings = (parts: SVGElement[] = []): SVGElement[] => [
    ...parts,
    ...[...(parts[0]?.children ?? [])].flatMap((path) => casings.get(path.getAttribute('d')!) ?? []),
  ];
  const finder: Finder = {
    node: ({ id, regions }) => [...(nodes.get(id) ?? []), ...dividers.splice(0, (regions ?? 0) - 1)],
    edge: ({ id }) => withCasings(edges.get(id)),
    name: ':scope:is(.pele-class, .pele-entity) .pele-label, .pele-cluster-label',
    members: '.pele-member',
    numbers: '.pele-message',
    counts: all(svg, '.pele-cardinality'),
  };

  if (model.type === 'mindmap') {
    // Ids may repeat, and branches have none. The root is drawn last.
    const topics = all(svg, '.pele-node');
    const branches = all(svg, '.pele-edge');
    finder.node = (_, index) => [topics.at(index - 1)!];
    finder.edge = (_, index) => branches.slice(index, index + 1);
  }

  const graph = assemble(topologyOf(model) ?? topologyFromIds([...nodes.keys()], [...edges.keys()]), finder);
  for (const node of graph.nodes) node.group = node.elements[0]!.matches('.pele-cluster');
  if (isSequence) {
    graph.asides = asidesOf(graph.edges, {
      notes: all(svg, '.pele-note'),
      frames: all(svg, '.pele-frame, .pele-rect'),
      bars: all(svg, '.pele-activation'),
    });
  }
  return graph;
}
