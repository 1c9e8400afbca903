import type { Shell } from '../../shared/shell.js';
import type { GraphNode } from '../../shared/types.js';
import { isShown } from '../dom/index.js';
import type { Hint } from '../gestures/hint.js';
import { t } from '../strings.js';
import { distance, type CentredBox } from '../zoom/geometry.js';
import { reveal } from '../zoom/reveal.js';
import type { Viewport } from '../zoom/viewport.js';
import type { GraphIndex } from './graph-index.js';
import { DIRECTIONS, nextNode, type Move } from './next-node.js';

/** Pixels between a node and its focus ring. */
const RING_GAP = 4;

/** Moves from node to node by keyboard. The focus is on the outline's items, which a screen reader speaks. */
export class Walk {
  /** The outline's own box serves as the focus ring. */
  #ring?: { id: string; element: HTMLElement; box: CentredBox };
  #move?: Move<GraphNode>;
  #hasShownHint = false;

  constructor(
    private readonly shell: Shell,
    private readonly viewport: Viewport,
    private readonly hint: Hint,
  ) {
    viewport.addEventListener('frame', () => this.#placeRing());
  }

  /** Whether a node has the focus. */
  get isActive(): boolean {
    return !!this.#ring;
  }

  /** Moves the ring to its node's place in a new drawing. */
  attach(graph: GraphIndex): void {
    const node = this.#ring && graph.nodes.get(this.#ring.id);
    if (node) this.#surround(node, this.#ring!.element);
  }

  /** Goes from the stage to the last node visited or, when zoomed in, to the most central. False if there is none. */
  enter(graph?: GraphIndex): boolean {
    const { viewport } = this;
    if (graph && viewport.view.zoom > 1) {
      const middle = viewport.toDrawing(viewport.middle());
      const [nearest] = graph
        .shownNodes()
        .filter(({ group }) => !group)
        .map((node) => ({ node, away: distance(viewport.boxOf(node.elements[0]!), middle) }))
        .sort((a, b) => a.away - b.away);
      this.go(nearest?.node);
    } else
      this.shell.stage
        .querySelector<HTMLElement>('div.outline [tabindex="0"]')
        ?.focus({ preventScroll: true });
    return this.shell.root.activeElement !== this.shell.stage;
  }

  /** Call when an item has received the focus. Returns its node, if the focus stays there. */
  arrive(item: HTMLElement, graph: GraphIndex): GraphNode | undefined {
    const node = graph.nodes.get(item.dataset.node!);
    if (!node || !item.matches(':focus')) return undefined;
    if (!isShown(node.elements[0]!)) return void this.go(graph.shownNodes()[0]);
    for (const other of this.shell.stage.querySelectorAll<HTMLElement>('div.outline [tabindex="0"]'))
      other.tabIndex = -1;
    item.tabIndex = 0;
    // The outline is written anew for each drawing, and the focus then returns to the same node.
    const hasMoved = node.id !== this.#ring?.id;
    const box = this.#surround(node, item.closest('div.outline')!);
    if (!hasMoved) return node;
    if (this.shell.services.allows('zoom')) void reveal(this.viewport, [box]);
    else node.elements[0]!.scrollIntoView({ block: 'nearest' });
    if (!this.#hasShownHint) this.hint.show(t('walkHint'));
    this.#hasShownHint = true;
    return node;
  }

  leave(): void {
    if (this.#ring) this.#ring.element.style.cssText = '';
    this.#ring = undefined;
  }

  /** True if the key is one that leads away from `node`. */
  key(key: string, node: GraphNode, graph: GraphIndex): boolean {
    const direction = DIRECTIONS[key];
    if (direction) {
      const boxes = new Map(
        [node, ...graph.neighboursOf(node)].map((it) => [it, this.viewport.boxOf(it.elements[0]!)]),
      );
      const move = nextNode(node, direction, this.#move, [...boxes.keys()], (it) => boxes.get(it)!);
      this.#move = move ?? this.#move;
      this.go(move?.to);
    } else if (/^(Page(Up|Down)|Home|End)$/.test(key)) {
      const nodes = graph.shownNodes();
      const index = nodes.indexOf(node);
      this.go(nodes[{ PageUp: index - 1, PageDown: index + 1, End: nodes.length - 1 }[key] ?? 0]);
    } else if (key === 'Escape') this.shell.stage.focus({ preventScroll: true });
    else return false;
    return true;
  }

  /** Gives a node the focus. Unless `movesView` is false, the view follows. */
  go(node?: GraphNode, movesView = true): void {
    if (!node) return;
    if (!movesView && this.#ring) this.#ring.id = node.id;
    this.shell.stage
      .querySelector<HTMLElement>(`div.outline [data-node="${CSS.escape(node.id)}"]`)
      ?.focus({ preventScroll: true });
  }

  #surround({ id, elements }: GraphNode, element: HTMLElement): CentredBox {
    const { box } = (this.#ring = { id, element, box: this.viewport.boxOf(elements[0]!) });
    this.#placeRing();
    return box;
  }

  #placeRing(): void {
    if (this.#ring) this.viewport.cover(this.#ring.element, this.#ring.box, RING_GAP);
  }
}
