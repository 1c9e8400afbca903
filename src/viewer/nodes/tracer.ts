import { isEdge, isNode } from '../../shared/model/pieces.js';
import type { Shell } from '../../shared/shell.js';
import type { GraphEdge, GraphNode } from '../../shared/types.js';
import { make } from '../dom/make.js';
import { showPopover, type Popover } from '../dom/popover.js';
import type { Viewport } from '../zoom/viewport.js';
import type { Dimmer, Emphasis } from './dimmer.js';
import type { GraphIndex } from './graph-index.js';

/** Milliseconds that a pointer must stay, so that crossing a diagram does not make it flicker. */
const DWELL = 90;

/** A node with its edges and neighbours, or an edge with its two ends. */
export function surroundings(piece: GraphNode | GraphEdge, graph: GraphIndex): Emphasis | undefined {
  if (isEdge(piece)) return { lit: [piece, ...graph.endsOf(piece)], accented: [piece] };
  // Where nothing is joined to anything, dimming the rest would say nothing.
  if (piece.group || !graph.graph.edges[0]) return undefined;
  const edges = graph.edgesOf(piece);
  return { lit: [piece, ...graph.neighboursOf(piece), ...edges], accented: edges };
}

/** Brings out the node or edge that the reader points at, and shows a node's tooltip. */
export class Tracer {
  #graph?: GraphIndex;
  #piece?: GraphNode | GraphEdge;
  #tooltip?: Popover;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly shell: Shell,
    private readonly viewport: Viewport,
    private readonly dimmer: Dimmer,
  ) {
    viewport.addEventListener('frame', () => this.#tooltip?.place());
  }

  attach(graph: GraphIndex): void {
    this.show();
    this.#graph = graph;
    // The browser's own tooltip would show on top of ours.
    for (const { tooltip, elements } of graph.graph.nodes) {
      if (!tooltip) continue;
      elements[0]!.removeAttribute('title');
      elements[0]!.querySelector('title')?.remove();
    }
  }

  showSoon(piece?: GraphNode | GraphEdge): void {
    clearTimeout(this.#timer);
    if (piece === this.#piece) return;
    // Nodes that pass under the pointer as the view moves are not being pointed at.
    this.#timer = setTimeout(() => (this.viewport.isAtRest ? this.show(piece) : this.showSoon(piece)), DWELL);
  }

  show(piece?: GraphNode | GraphEdge): void {
    clearTimeout(this.#timer);
    if (!this.#graph || piece === this.#piece) return;
    this.#piece = piece;
    this.hideTooltip();
    this.dimmer.set('pointer', piece && surroundings(piece, this.#graph));
    if (isNode(piece) && piece.tooltip) {
      const tooltip = make('div', { class: 'pill tooltip', role: 'tooltip', dir: 'auto' }, piece.tooltip);
      this.#tooltip = showPopover(tooltip, this.shell.frame, piece.elements[0]!, 'centre');
    }
  }

  hideTooltip(): void {
    this.#tooltip?.remove();
    this.#tooltip = undefined;
  }
}
