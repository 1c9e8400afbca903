/** Attaches a drawing's elements to its model. */
import type { Diagram, DiagramEdge, DiagramNode, Labelled } from '../../shared/model/diagram.js';
import { holdersIn } from '../../shared/model/folds.js';
import type { Graph, GraphEdge, GraphNode } from '../../shared/model/graph.js';
import { lettersOf } from '../../shared/model/letters.js';
import { textOf } from '../../shared/text.js';
import { all, groupBy } from './elements.js';

/** Where an engine has drawn each part. `index` counts the nodes, or the visible edges. */
export interface Finder {
  node(node: DiagramNode, index: number): SVGElement[];
  edge(edge: DiagramEdge, index: number): SVGElement[];
  /** Selects the frame of a group. */
  groups: string;
  /** Selects the name within a node that also shows other text. */
  name: string;
  /** Selects each member of a class. */
  members: string;
  /** Selects text of an edge that is not its label. */
  numbers: string;
  /** The cardinalities of a class diagram, which carry no id. */
  counts: SVGElement[];
}

export const regionsIn = ({ regions = [] }: Diagram, id: string): number =>
  regions.filter(({ parent }) => parent === id).length;

/**
 * The picture decides what a label reads, since an engine may resolve markup in a way of its own.
 * Where the two agree the model's words are kept, because a layout may have broken one over lines.
 */
function asDrawn({ label, lines }: Labelled, drawn: string): Labelled {
  if (lettersOf(label) === lettersOf(drawn))
    return { label: label.replace(/[\s\u200b]+/g, ' ').trim(), lines };
  // As text art, TeX reads better than its symbols.
  return { label: drawn, lines: label.includes('$$') ? lines : drawn ? [drawn] : [] };
}

function attachNode(node: DiagramNode, elements: SVGElement[], finder: Finder): GraphNode {
  const main = elements[0]!;
  const rows = node.sections?.flat() ?? [];
  const members = all(main, finder.members);
  if (members.length === rows.length)
    rows.forEach(
      (row, i) => (row.cells = [asDrawn({ label: row.cells[0]!, lines: [] }, textOf(members[i]!)).label]),
    );
  const name = elements.flatMap((element) => all(element, finder.name))[0] ?? main;
  return {
    ...node,
    // A folded node also shows how much it holds, which is no part of its label.
    ...(!node.folded && asDrawn(node, textOf(name))),
    elements,
    group: main.matches(finder.groups) && !node.folded,
    details: rows.map(({ cells }) => cells.join(' ').replace(/\s+/g, ' ').trim()),
  };
}

/** The nodes that were drawn, each after the nearest group around it that was drawn. */
function attachNodes(diagram: Diagram, finder: Finder): GraphNode[] {
  const drawn = new Map<string, GraphNode>();
  diagram.nodes.forEach((node, index) => {
    const elements = finder.node(node, index);
    if (elements.length) drawn.set(node.id, attachNode(node, elements, finder));
  });
  const groupsAround = holdersIn({ ...diagram, edges: [] });
  const placed = new Set<GraphNode>();
  for (const { id } of drawn.values()) {
    let parent: string | undefined;
    for (const node of [...groupsAround(id), id].flatMap((each) => drawn.get(each) ?? [])) {
      // Only the first visit sets it, so groups that list each other do not become each other's parent.
      if (!placed.has(node)) placed.add(Object.assign(node, { parent }));
      parent = node.id;
    }
  }
  return [...placed];
}

/** Drops whatever was not drawn. The diagram's own edges get the elements, since its sequence refers to them. */
export function assemble(diagram: Diagram, finder: Finder): Graph {
  const nodes = attachNodes(diagram, finder);
  const ids = new Set(nodes.map(({ id }) => id));
  const counts = groupBy(finder.counts, (count) => textOf(count));
  const edges = diagram.edges
    .filter(({ line }) => line !== 'invisible')
    .flatMap((edge, index): GraphEdge | [] => {
      const elements = finder.edge(edge, index);
      if (!elements.length || !ids.has(edge.from) || !ids.has(edge.to)) return [];
      const label = textOf(...elements.filter((element) => !element.matches(finder.numbers)));
      const ends = edge.counts?.flatMap((count) => counts.get(count)?.shift() ?? []) ?? [];
      return Object.assign(edge, asDrawn(edge, label), { elements: [...elements, ...ends] });
    });
  const layoutEdges = diagram.edges.filter((edge) => edge.line === 'invisible' || 'elements' in edge);
  return { ...diagram, nodes, edges, layoutEdges };
}
