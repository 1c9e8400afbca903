import type { Shell } from '../../shared/shell.js';
import type { GraphNode } from '../../shared/types.js';
import type { GraphIndex } from './graph-index.js';
import { make } from '../dom/make.js';
import { showPopover, type Popover } from '../dom/popover.js';
import type { Viewport } from '../zoom/viewport.js';

/** Milliseconds that a pointer must stay, so that crossing a diagram does not make it flicker. */
const DWELL = 90;
/** Fading more pieces than this at once would drop frames. */
const MOST_FADED = 120;

/** Brings out one node with its edges and neighbours, and shows its tooltip. */
export class Spotlight {
  #lookup?: GraphIndex;
  #node?: GraphNode;
  #lit: Element[] = [];
  #tooltip?: Popover;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly shell: Shell,
    private readonly viewport: Viewport,
  ) {
    viewport.addEventListener('frame', () => this.#tooltip?.place());
  }

  attach(lookup: GraphIndex): void {
    this.show();
    this.#lookup = lookup;
    const { nodes, edges, asides = [] } = lookup.graph;
    const pieces = [...nodes.filter(({ group }) => !group), ...edges, ...asides].flatMap(
      ({ elements }) => elements,
    );
    for (const piece of pieces) piece.setAttribute('data-piece', pieces.length > MOST_FADED ? '' : 'fades');
    // The browser's own tooltip would show on top of ours.
    for (const { tooltip, elements } of nodes) {
      if (!tooltip) continue;
      elements[0]!.removeAttribute('title');
      elements[0]!.querySelector('title')?.remove();
    }
  }

  showSoon(node?: GraphNode): void {
    clearTimeout(this.#timer);
    if (node === this.#node) return;
    // Nodes that pass under the pointer as the view moves are not being pointed at.
    this.#timer = setTimeout(() => (this.viewport.isAtRest ? this.show(node) : this.showSoon(node)), DWELL);
  }

  show(node?: GraphNode): void {
    clearTimeout(this.#timer);
    const lookup = this.#lookup;
    if (!lookup || node === this.#node) return;
    this.#node = node;
    for (const element of this.#lit.splice(0)) element.removeAttribute('data-lit');
    this.hideTooltip();
    // Where nothing is joined to anything, dimming the rest would say nothing.
    const dims = !!node && !node.group && lookup.graph.edges.length > 0;
    lookup.drawing.svg.toggleAttribute('data-dimmed', dims);
    if (!node) return;

    for (const { elements } of [node, ...lookup.neighboursOf(node)]) this.#light(elements);
    for (const { elements } of lookup.edgesOf(node)) {
      this.#light(elements);
      elements[0]!.setAttribute('data-lit', 'line');
    }
    if (node.tooltip) {
      const tooltip = make('div', { class: 'pill tooltip', role: 'tooltip', dir: 'auto' }, node.tooltip);
      this.#tooltip = showPopover(tooltip, this.shell.frame, node.elements[0]!, 'centre');
    }
  }

  hideTooltip(): void {
    this.#tooltip?.remove();
    this.#tooltip = undefined;
  }

  #light(elements: Element[]): void {
    for (const element of elements) element.setAttribute('data-lit', '');
    this.#lit.push(...elements);
  }
}
