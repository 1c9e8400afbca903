import type { Point } from '../../shared/geometry.js';
import type { Shell } from '../../shared/shell.js';
import type { GraphNode } from '../../shared/types.js';
import { claim } from '../dom/index.js';
import { NodePointer } from '../nodes/node-pointer.js';
import { Keys } from './keys.js';
import { Pointers } from './pointers.js';
import type { InputTargets } from './targets.js';
import { Wheel } from './wheel.js';

/** Hands each of a reader's events to the part that acts on it. */
export class Input {
  #keys: Keys;
  #pointers: Pointers;
  #wheel: Wheel;
  #onNodes: NodePointer;
  /** Set when the drawing has moved under a resting pointer, which then points at nothing. */
  #pointerRests = false;
  /** Whether the last single click enlarged or folded. If so, a second click is part of the same action. */
  #clickActed = false;
  #byFinger = false;

  constructor(
    private readonly shell: Shell,
    private readonly viewer: InputTargets,
    private readonly onNodeClick: (node: GraphNode) => void,
    signal: AbortSignal,
  ) {
    const { frame, stage } = shell;
    const { viewport, nodes, hint } = viewer;
    this.#keys = new Keys(shell, viewer, signal);
    this.#pointers = new Pointers(shell, viewport, () => viewer.holdsInput, signal);
    this.#wheel = new Wheel(shell, viewport, hint, () => this.#pointers.isActive, signal);
    this.#onNodes = new NodePointer(shell, viewport, nodes);

    const onMove = (event: PointerEvent): void => {
      this.#pointerRests = false;
      this.#point(event, event.target as Element);
    };
    // The buttons that float over the drawing count as part of it.
    const onOut = ({ pointerType, relatedTarget }: PointerEvent): void => {
      const next = relatedTarget as Element | null;
      if (pointerType !== 'touch' && !stage.contains(next) && !next?.closest('div.overlay'))
        this.#onNodes.leave();
    };
    stage.addEventListener('pointermove', onMove, { signal });
    frame.addEventListener('pointerout', onOut, { signal });
  }

  /** Takes an event, live or kept from before the viewer loaded. A kept one no longer knows its target. */
  handle(event: Event, target: Element): void {
    const { type } = event;
    if (type === 'keydown') return this.#keys.press(event as KeyboardEvent, target as HTMLElement);
    if (type === 'focusin') return this.#keys.focus(target as HTMLElement);
    if (/^pointer(move|up|cancel)$/.test(type)) return this.#pointers.track(event as PointerEvent);
    if (type === 'pointerdown') {
      this.#keys.cameByPointer = true;
      this.#byFinger = (event as PointerEvent).pointerType !== 'mouse';
    }
    if (!this.shell.stage.contains(target)) return;

    if (type === 'pointerdown') this.#pointers.press(event as PointerEvent, target);
    else if (type === 'wheel') this.#wheel.turn(event as WheelEvent, this.viewer.fullscreen.isOpen);
    else if (type === 'dblclick' && !this.#clickActed)
      this.#pointers.doubleClick(event as MouseEvent, target);
    else if (type === 'click') this.#click(event as MouseEvent, target);
    else if (type === 'pointerover' && !this.#pointerRests) this.#point(event as PointerEvent, target);
  }

  /** Call when the drawing is about to move. Whatever comes to lie under the pointer is not being pointed at. */
  ignorePointerUntilItMoves(): void {
    this.#pointerRests = true;
    this.viewer.nodes.unpoint();
  }

  /** Shows the drawing at a size that can be read: at a point of the window, or else from its start. */
  enlarge(at?: Point): Promise<void> {
    this.ignorePointerUntilItMoves();
    this.#pointers.spendTap();
    return this.viewer.enlarger.enlarge(at, this.#byFinger);
  }

  #point({ pointerType, buttons, clientX: x, clientY: y }: PointerEvent, target: Element): void {
    if (pointerType !== 'touch' && !buttons)
      this.#onNodes.point({ x, y, target, byFinger: false }, !this.viewer.enlarger.isNeeded);
  }

  #click(event: MouseEvent, target: Element): void {
    const { nodes, enlarger, viewport } = this.viewer;
    const { detail, clientX: x, clientY: y } = event;
    if (detail && (this.#pointers.dragged || (detail > 1 && this.#clickActed))) return claim(event);
    nodes.graph.use((graph) => {
      const node = graph.nodeAt(target);
      if (node) this.onNodeClick(node);
    });
    // A key or a script has sent this click.
    if (!detail) return;
    const hit = { x, y, target, byFinger: this.#byFinger };
    // A link, or a node with a callback, keeps its click.
    const isPlain = !target.closest('a') && getComputedStyle(target).cursor !== 'pointer';
    const enlarges = isPlain && enlarger.isNeeded;
    this.#clickActed = enlarges;
    if (hit.byFinger) viewport.handOver();
    if (enlarges) void this.enlarge({ x, y });
    else
      this.#onNodes.click(hit, () => {
        this.#clickActed = true;
        this.#pointers.spendTap();
      });
  }
}
