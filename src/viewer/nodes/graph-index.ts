import { holdersIn } from '../../shared/model/folds.js';
import { isNode, type Piece } from '../../shared/model/pieces.js';
import type { Drawing, Graph, GraphEdge, GraphNode } from '../../shared/types.js';
import { isShown } from '../dom/index.js';
import { LABELS } from '../dom/labels.js';

/** The first label of a node or group. Without one, its box. */
export function titleOf({ elements }: GraphNode): Element {
  const labels = elements.map((element) =>
    element.matches(LABELS) ? element : element.querySelector(LABELS),
  );
  return labels.find(Boolean) ?? elements[0]!;
}

/** A drawing's graph, indexed for looking up by element and by neighbour. */
export class GraphIndex {
  readonly nodes: Map<string, GraphNode>;
  readonly pieces: Piece[];
  #owners = new Map<Element, Piece>();
  #edges = new Map<string, GraphEdge[]>();

  constructor(
    readonly drawing: Drawing,
    readonly graph: Graph,
  ) {
    this.nodes = new Map(graph.nodes.map((node) => [node.id, node]));
    this.pieces = [...graph.nodes, ...graph.edges, ...(graph.asides ?? [])];
    for (const piece of this.pieces) for (const element of piece.elements) this.#owners.set(element, piece);
    for (const node of graph.nodes) {
      this.#edges.set(node.id, []);
      const link = node.elements[0]!.closest('a');
      if (link) this.#owners.set(link, node);
    }
    for (const edge of graph.edges) {
      for (const id of new Set([edge.from, edge.to])) this.#edges.get(id)?.push(edge);
    }
  }

  /** The node, group, edge or note that an element is part of. */
  pieceAt(element: Element | null): Piece | undefined {
    while (element && !this.#owners.has(element)) element = element.parentElement;
    return element ? this.#owners.get(element) : undefined;
  }

  /** The node that an element is part of. The inside of a group counts as empty space. */
  nodeAt(element: Element | null): GraphNode | undefined {
    const piece = this.pieceAt(element);
    return isNode(piece) && !piece.group ? piece : undefined;
  }

  /** The groups that hold a node, from the innermost outwards. */
  groupsAround(piece: Piece): GraphNode[] {
    const parent = isNode(piece) && this.nodes.get(piece.parent!);
    return parent && parent.group ? [parent, ...this.groupsAround(parent)] : [];
  }

  /** The node itself if it can be folded, or else the innermost group or branch around it that can. */
  foldableAround({ id }: GraphNode): GraphNode | undefined {
    return [...holdersIn(this.graph)(id), id]
      .map((it) => this.nodes.get(it))
      .findLast((node) => node?.foldable);
  }

  /** The nodes that `steps` does not cover. */
  shownNodes(): GraphNode[] {
    return this.graph.nodes.filter(({ elements }) => isShown(elements[0]!));
  }

  /**
   * The elements that must be in view for some pieces to be read. Nodes come before the groups around them.
   * In a sequence diagram the messages count, and not the participants at the top.
   */
  framing(pieces: Piece[]): SVGElement[] {
    const rest = pieces.filter((piece) => !isNode(piece));
    if (this.graph.asides && rest[0]) return rest.flatMap(({ elements }) => elements);
    const nodes = pieces.filter(isNode).sort((a, b) => +!!a.group - +!!b.group);
    return [...nodes, ...rest].map(({ elements }) => elements[0]!);
  }

  edgesOf({ id }: GraphNode): GraphEdge[] {
    return (this.#edges.get(id) ?? []).filter(({ elements }) => isShown(elements[0]!));
  }

  endsOf({ from, to }: GraphEdge): GraphNode[] {
    return [from, to].flatMap((id) => this.nodes.get(id) ?? []);
  }

  neighboursOf(node: GraphNode): GraphNode[] {
    const ends = new Set(this.edgesOf(node).flatMap((edge) => this.endsOf(edge)));
    return [...ends].filter((end) => end !== node && isShown(end.elements[0]!));
  }
}
