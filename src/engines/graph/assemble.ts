import { textOf } from '../../shared/text.js';
import type { Graph, GraphAside, GraphEdge, GraphNode } from '../../shared/types.js';
import type { PlannedEdge, PlannedNode, Topology } from './topology.js';

/** Where an engine has drawn each part. */
export interface Finder {
  node(node: PlannedNode, index: number): SVGElement[];
  edge(edge: PlannedEdge, index: number): SVGElement[];
  /** Selects the name within a node that also shows other text. */
  name: string;
  /** Selects each member of a class. */
  members: string;
  /** Selects text of an edge that is not its label. */
  numbers: string;
  /** The cardinalities of a class diagram, which carry no id. */
  counts: SVGElement[];
}

export function all(root: Element, selector: string): SVGElement[] {
  return [...root.querySelectorAll<SVGElement>(selector)];
}

export function groupBy(
  elements: SVGElement[],
  keyOf: (element: SVGElement) => string = (element) => element.dataset.id!,
): Map<string, SVGElement[]> {
  const groups = new Map<string, SVGElement[]>();
  for (const element of elements) {
    const key = keyOf(element);
    if (!groups.get(key)?.push(element)) groups.set(key, [element]);
  }
  return groups;
}

/** Gives a topology its elements and labels, and drops whatever was not drawn. */
export function assemble(topology: Topology, finder: Finder): Graph {
  const parents = new Map(topology.nodes.map(({ id, parent }) => [id, parent]));
  const drawn = new Map<string, GraphNode>();
  topology.nodes.forEach((planned, index) => {
    const elements = finder.node(planned, index);
    const [main] = elements;
    if (!main) return;
    const {
      id,
      group,
      kind,
      tooltip,
      details = all(main, finder.members).map((row) => textOf(row)),
    } = planned;
    const label = textOf(elements.flatMap((element) => all(element, finder.name))[0] ?? main);
    drawn.set(id, { id, label, elements, group, kind, tooltip, details });
  });

  /** A collapsed group stands in for its members. */
  const standIn = (id: string | undefined): string | undefined => {
    for (let hops = parents.size; id !== undefined && !drawn.has(id); id = parents.get(id)) {
      if (!hops--) return undefined;
    }
    return id;
  };

  const nodes: GraphNode[] = [];
  const placed = new Set<string>();
  const place = (node: GraphNode): void => {
    if (placed.has(node.id)) return;
    placed.add(node.id);
    const parent = drawn.get(standIn(parents.get(node.id))!);
    if (parent) place(parent);
    // Groups that list each other must not become each other's parent.
    if (parent && nodes.includes(parent)) node.parent = parent.id;
    nodes.push(node);
  };
  drawn.forEach(place);

  const counts = groupBy(finder.counts, (count) => textOf(count));
  const edges = topology.edges.flatMap((planned, index) => {
    const elements = finder.edge(planned, index);
    const [from, to] = [standIn(planned.from), standIn(planned.to)];
    if (!elements.length || from === undefined || to === undefined) return [];
    const label = textOf(...elements.filter((element) => !element.matches(finder.numbers)));
    const ends = planned.counts?.flatMap((count) => counts.get(count.trim())?.shift() ?? []) ?? [];
    return { ...planned, from, to, label, elements: [...elements, ...ends] };
  });
  return { nodes, edges };
}

/** Read from attributes, since a hidden drawing cannot be measured. */
function topOf(element: Element): number {
  const shape = element.matches('g') ? element.firstElementChild : element;
  const y = shape?.getAttribute('y') ?? shape?.getAttribute('y1');
  return Number(y ?? /M\s*[-\d.]+[ ,]+([-\d.]+)/.exec(shape?.getAttribute('d') ?? '')?.[1]);
}

/** How far below its message an activation bar may start. */
const BAR_SLACK = 8;

/** Places a sequence diagram's notes, frames and activation bars among its messages. */
export function asidesOf(
  edges: GraphEdge[],
  { notes, frames, bars }: Record<'notes' | 'frames' | 'bars', SVGElement[]>,
): GraphAside[] {
  const lines = edges.map(({ elements }) => topOf(elements[0]!));
  return [...frames, ...bars, ...notes]
    .map((element) => ({ element, top: topOf(element) - (bars.includes(element) ? BAR_SLACK : 0) }))
    .sort((a, b) => a.top - b.top)
    .map(({ element, top }) => ({
      kind: notes.includes(element) ? 'note' : 'frame',
      label: textOf(...all(element, 'text').sort((a, b) => Math.round((topOf(a) - topOf(b)) / 16))),
      after: lines.filter((y) => y < top).length,
      elements: [element],
    }));
}
