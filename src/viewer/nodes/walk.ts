import type { Shell } from '../../shared/shell.js';
import type { GraphNode } from '../../shared/types.js';
import type { GraphIndex } from './graph-index.js';
import { isShown } from '../dom/index.js';
import { distance, type CentredBox } from '../zoom/geometry.js';
import type { Hint } from '../gestures/hint.js';
import { DIRECTIONS, nextNode, type Move } from './next-node.js';
import type { Tracer } from './tracer.js';
import { t } from '../strings.js';
import { reveal } from '../zoom/reveal.js';
import type { Viewport } from '../zoom/viewport.js';

/** Pixels between a node and its focus ring. */
const RING_GAP = 4;

/** Moves from node to node by keyboard. The focus is on the outline's items, which a screen reader speaks. */
export class Walk {
  #ring?: { element: HTMLElement; box: CentredBox };
  #move?: Move<GraphNode>;
  #taught = false;

  constructor(
    private readonly shell: Shell,
    private readonly viewport: Viewport,
    private readonly tracer: Tracer,
    private readonly hint: Hint,
  ) {
    viewport.addEventListener('frame', () => this.#placeRing());
  }

  /** From the stage to the last node visited or, zoomed in, to the most central. False if there is none. */
  enter(graph?: GraphIndex): boolean {
    const { viewport } = this;
    if (graph && viewport.view.zoom > 1) {
      const middle = viewport.toDrawing(viewport.middle());
      const [nearest] = this.#shown(graph)
        .filter(({ group }) => !group)
        .map((node) => ({ node, away: distance(viewport.boxOf(node.elements[0]!), middle) }))
        .sort((a, b) => a.away - b.away);
      this.#go(nearest?.node);
    } else
      this.shell.stage
        .querySelector<HTMLElement>('div.outline [tabindex="0"]')
        ?.focus({ preventScroll: true });
    return this.shell.root.activeElement !== this.shell.stage;
  }

  arrive(item: HTMLElement, graph: GraphIndex): void {
    const node = graph.nodes.get(item.dataset.node!);
    if (!node || !item.matches(':focus')) return;
    if (!isShown(node.elements[0]!)) return this.#go(this.#shown(graph)[0]);
    for (const other of this.shell.stage.querySelectorAll<HTMLElement>('div.outline [tabindex="0"]'))
      other.tabIndex = -1;
    item.tabIndex = 0;
    this.#ring = { element: item.closest('div.outline')!, box: this.viewport.boxOf(node.elements[0]!) };
    this.#placeRing();
    this.tracer.show(node);
    if (this.shell.allows('zoom')) void reveal(this.viewport, [this.#ring.box]);
    else node.elements[0]!.scrollIntoView({ block: 'nearest' });
    if (!this.#taught) this.hint.show(t('walkHint'));
    this.#taught = true;
  }

  leave(): void {
    if (this.#ring) this.#ring.element.style.cssText = '';
    this.#ring = undefined;
  }

  /** True if the key is one that walks. */
  key(key: string, item: HTMLElement, graph: GraphIndex): boolean {
    const node = graph.nodes.get(item.dataset.node!);
    if (!node) return false;
    const direction = DIRECTIONS[key];
    if (direction) {
      const boxes = new Map(
        [node, ...graph.neighboursOf(node)].map((it) => [it, this.viewport.boxOf(it.elements[0]!)]),
      );
      const move = nextNode(node, direction, this.#move, [...boxes.keys()], (it) => boxes.get(it)!);
      this.#move = move ?? this.#move;
      this.#go(move?.to);
    } else if (/^(Page(Up|Down)|Home|End)$/.test(key)) {
      const nodes = this.#shown(graph);
      const index = nodes.indexOf(node);
      this.#go(nodes[{ PageUp: index - 1, PageDown: index + 1, End: nodes.length - 1 }[key] ?? 0]);
    } else if (key === 'Enter' || key === ' ') {
      const main = node.elements[0]!;
      const link = main.closest('a') ?? main.querySelector('a');
      (link ?? main).dispatchEvent(
        new MouseEvent('click', { bubbles: true, composed: true, cancelable: true }),
      );
    } else if (key === 'Escape') this.shell.stage.focus({ preventScroll: true });
    else return false;
    return true;
  }

  #shown({ graph }: GraphIndex): GraphNode[] {
    return graph.nodes.filter(({ elements }) => isShown(elements[0]!));
  }

  #go(node?: GraphNode): void {
    const item = node && this.shell.stage.querySelector<HTMLElement>(`[data-node="${CSS.escape(node.id)}"]`);
    item?.focus({ preventScroll: true });
  }

  #placeRing(): void {
    if (this.#ring) this.viewport.cover(this.#ring.element, this.#ring.box, RING_GAP);
  }
}
