import type { Drawing, Graph, GraphEdge, GraphNode } from '../../shared/types.js';
import { isShown } from '../dom/index.js';

/** A drawing's graph, indexed for looking up by element and by neighbour. */
export class GraphIndex {
  readonly nodes: Map<string, GraphNode>;
  #owners = new Map<Element, GraphNode>();
  #edges = new Map<string, GraphEdge[]>();

  constructor(
    readonly drawing: Drawing,
    readonly graph: Graph,
  ) {
    this.nodes = new Map(graph.nodes.map((node) => [node.id, node]));
    for (const node of graph.nodes) {
      this.#edges.set(node.id, []);
      if (node.group) continue;
      for (const element of node.elements) this.#owners.set(element, node);
      const link = node.elements[0]!.closest('a');
      if (link) this.#owners.set(link, node);
    }
    for (const edge of graph.edges) {
      for (const id of new Set([edge.from, edge.to])) this.#edges.get(id)?.push(edge);
    }
  }

  /** The node that an element is part of. A group's expanse counts as empty space. */
  nodeAt(element: Element | null): GraphNode | undefined {
    while (element && !this.#owners.has(element)) element = element.parentElement;
    return element ? this.#owners.get(element) : undefined;
  }

  edgesOf({ id }: GraphNode): GraphEdge[] {
    return this.#edges.get(id)!.filter(({ elements }) => isShown(elements[0]!));
  }

  neighboursOf(node: GraphNode): GraphNode[] {
    const ids = new Set(this.edgesOf(node).flatMap(({ from, to }) => [from, to]));
    ids.delete(node.id);
    return [...ids].flatMap((id) => this.nodes.get(id) ?? []).filter(({ elements }) => isShown(elements[0]!));
  }
}
