import type { Diagram } from '../../../shared/model/diagram.js';
import type { Graph } from '../../../shared/model/graph.js';
import { asidesOf } from '../../graph/asides.js';
import { assemble, type Finder } from '../../graph/assemble.js';
import { all, groupBy } from '../../graph/elements.js';
import { withPartsFromIds } from '../../graph/from-ids.js';

const GROUPS = '.cluster, .statediagram-cluster';
const NODES = `g:is(.node, .participant, .mindmap-node, .architecture-service, ${GROUPS})[data-id]`;
const LINES = ':is(.edgePaths, .messages, .mindmap-edges, .architecture-edges) > [data-id]';

/** The nodes and edges of a drawing by Mermaid 13, which marks each part with an id. */
export function graphOf13(svg: SVGSVGElement, diagram: Diagram): Graph {
  const { type } = diagram;
  const isRead = diagram.nodes.length > 0;
  const shapes = all(svg, NODES);
  const nodes = groupBy(shapes);
  const lines = all(svg, LINES);
  const edges = groupBy([...lines, ...all(svg, '.edgeLabels > [data-id]')]);
  // Where its ids are not Pele's, the parts come in the same order.
  const inOrder = type === 'sequence' || type === 'mindmap' || type === 'er';
  const unplanned = <Part extends { id: string }>(drawn: SVGElement[], parts: Part[]): SVGElement[] =>
    drawn.filter(({ dataset }) => !parts.some(({ id }) => id === dataset.id));
  const [strayNodes, strayLines] = [unplanned(shapes, diagram.nodes), unplanned(lines, diagram.edges)];
  const takeStray = (kind?: string): SVGElement[] => {
    const index = strayNodes.findIndex(({ dataset }) => kind && dataset.id!.includes(kind));
    return index < 0 ? [] : strayNodes.splice(index, 1);
  };

  const finder: Finder = {
    node: ({ id, kind }, index) =>
      type === 'mindmap' && isRead ? shapes.slice(index, index + 1) : (nodes.get(id) ?? takeStray(kind)),
    edge({ id }, index) {
      const line = inOrder && isRead ? lines[index] : edges.has(id) ? edges.get(id)![0] : strayLines.shift();
      return !line ? [] : type === 'sequence' ? [line] : edges.get(line.dataset.id!)!;
    },
    groups: GROUPS,
    name: '.title, .name, .actor-top text, .cluster-label',
    members: '.member',
    numbers: '.edgeTerminals',
    counts: [],
  };
  const graph = assemble(withPartsFromIds(diagram, [...nodes.keys()], [...edges.keys()]), finder);
  if (type === 'sequence') {
    graph.asides = asidesOf(graph, {
      notes: all(svg, '.notes > g'),
      frames: all(svg, '.fragments > g, rect.rect'),
      bars: all(svg, 'rect[class^=activation]'),
    });
  }
  return graph;
}
