import type { Shell } from '../../shared/shell.js';
import { claim, windowOf } from '../dom/index.js';
import { clamp, distance, MIN_ZOOM, type Point, type View } from '../zoom/geometry.js';
import { LABELS } from '../dom/labels.js';
import type { Viewport } from '../zoom/viewport.js';

/** Pixels that a press may wander before it is a drag. */
const SLOP = { mouse: 4, touch: 8 };
/** Pixels that a selection may overshoot its label before it becomes a drag. */
const OVERSHOOT = { x: 48, y: 20 };
const DOUBLE_TAP = { time: 350, distance: 32 };

const pointOf = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX, y: clientY });

/** What a gesture took hold of. */
interface Grip {
  view: View;
  /** Between the pointers, in the window's pixels and on the stage. */
  screen: Point;
  stage: Point;
  spread: number;
}

/** Drags, pinches, double clicks and double taps. */
export class Pointers {
  #down = new Map<number, Point>();
  #grip?: Grip;
  #listening?: AbortController;
  #isTouch = false;
  /** Whether the pointers that are down may move the view, and whether they have. */
  #owned = false;
  #moved = false;
  #pinched = false;
  /** The label in which a mouse is selecting text. */
  #label?: DOMRect;
  /** Where a drawing that scrolls stood when a mouse took hold of it. */
  #scrolled?: Point;
  #lastTap?: Point & { time: number };

  constructor(
    private readonly shell: Shell,
    private readonly viewport: Viewport,
    private readonly holdsInput: () => boolean,
    signal: AbortSignal,
  ) {
    const { stage } = shell;
    // Safari would scroll under two fingers whatever `touch-action` says, and decks listen for swipes.
    const keep = (event: TouchEvent): unknown => this.#owned && event.cancelable && claim(event);
    stage.addEventListener('touchmove', keep, { passive: false, signal });
    signal.addEventListener('abort', () => this.#end());
  }

  get isActive(): boolean {
    return this.#down.size > 0;
  }

  /** Whether the last press turned into a drag. */
  get dragged(): boolean {
    return this.#moved;
  }

  /** The last tap has had its effect, and is not the first of two. */
  spendTap(): void {
    this.#lastTap = undefined;
  }

  press(event: PointerEvent, target: Element): void {
    if (event.isPrimary) this.#end();
    if (!this.isActive) this.#moved = this.#pinched = false;
    if (event.button > 1 || !this.shell.services.allows('zoom')) return;
    this.#isTouch = event.pointerType !== 'mouse';
    this.#down.set(event.pointerId, pointOf(event));
    this.#owned ||= !this.#isTouch || this.#down.size > 1 || this.holdsInput();
    const selects = !this.#isTouch && !event.button && !target.closest('a');
    this.#label = selects ? target.closest(LABELS)?.getBoundingClientRect() : undefined;
    if (this.#owned && this.#isTouch) event.stopPropagation();
    const { scroller } = this.shell;
    const scrolls = !this.#isTouch && !this.holdsInput() && scroller.dataset.more;
    this.#scrolled = scrolls ? { x: scroller.scrollLeft, y: scroller.scrollTop } : undefined;
    this.#takeHold();

    // Capturing the pointer would take the click from a link, so the window is asked instead.
    if (this.#listening) return;
    const { signal } = (this.#listening = new AbortController());
    for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) {
      windowOf(scroller).addEventListener(type, (next) => this.track(next), { capture: true, signal });
    }
  }

  track(event: PointerEvent): void {
    if (!this.#down.has(event.pointerId)) return;
    if (event.type !== 'pointermove' || !(this.#isTouch || event.buttons)) return this.#release(event);
    if (this.#owned && this.#isTouch) event.stopPropagation();
    this.#down.set(event.pointerId, pointOf(event));
    const [grip, now] = [this.#grip!, this.#pose()];
    if (!this.#moved && !this.#startsDrag(grip.screen, now.screen)) return;
    if (!this.#moved) this.#owned ||= this.#movesSideways(grip.screen, now.screen);
    this.#moved = true;
    if (!this.#owned) return;
    this.shell.stage.toggleAttribute('data-dragging', true);
    if (this.#label) this.#deselect();
    if (this.#scrolled) {
      const { x, y } = this.#scrolled;
      return this.shell.scroller.scrollTo(x + grip.screen.x - now.screen.x, y + grip.screen.y - now.screen.y);
    }

    const wanted = grip.spread ? (grip.view.zoom * now.spread) / grip.spread : grip.view.zoom;
    const zoom = clamp(wanted, MIN_ZOOM, this.viewport.maxZoom);
    const ratio = zoom / grip.view.zoom;
    this.#pinched ||= !!grip.spread;
    if (zoom > Math.max(1, grip.view.zoom)) this.viewport.raiseStage();
    const { x, y } = this.viewport.toStage(now.screen);
    this.viewport.follow({
      zoom,
      x: x - (grip.stage.x - grip.view.x) * ratio,
      y: y - (grip.stage.y - grip.view.y) * ratio,
    });
  }

  doubleClick(event: MouseEvent, target: Element): void {
    if (this.#isTouch || target.closest('a') || !this.shell.services.allows('zoom')) return;
    // Nobody means to select a word that is too small to read.
    if (!this.viewport.isReadable()) this.#deselect();
    this.#zoomAt(pointOf(event), event.shiftKey);
  }

  /** A fold may leave a fitted drawing cut off at the side. A sideways swipe then moves it, and others scroll. */
  #movesSideways(from: Point, to: Point): boolean {
    return this.shell.stage.hasAttribute('data-cut-off') && Math.abs(to.x - from.x) > Math.abs(to.y - from.y);
  }

  #deselect(): void {
    windowOf(this.shell.stage).getSelection()?.removeAllRanges();
  }

  #startsDrag(from: Point, to: Point): boolean {
    const label = this.#label;
    if (!label) return this.#down.size > 1 || distance(from, to) > (this.#isTouch ? SLOP.touch : SLOP.mouse);
    return (
      to.x !== clamp(to.x, label.left - OVERSHOOT.x, label.right + OVERSHOOT.x) ||
      to.y !== clamp(to.y, label.top - OVERSHOOT.y, label.bottom + OVERSHOOT.y)
    );
  }

  #pose(): Omit<Grip, 'view'> {
    const [a, b = a] = [...this.#down.values()] as [Point, Point?];
    const screen = { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
    return { screen, stage: this.viewport.toStage(screen), spread: distance(a, b) };
  }

  #takeHold(): void {
    // Within a gesture the screen may be a frame behind; a new gesture catches a moving view where it is.
    this.#grip = { ...this.#pose(), view: this.#moved ? this.viewport.view : this.viewport.shown };
  }

  #release(event: PointerEvent): void {
    this.#down.delete(event.pointerId);
    if (this.isActive) return this.#takeHold();
    this.#end();
    if (this.#pinched && this.viewport.view.zoom < 1.05) void this.viewport.reset();
    const last = this.#lastTap;
    const isTap = this.#isTouch && !this.#moved && event.type === 'pointerup';
    const tap = (this.#lastTap = isTap ? { ...pointOf(event), time: event.timeStamp } : undefined);
    if (tap && last && tap.time - last.time < DOUBLE_TAP.time && distance(tap, last) < DOUBLE_TAP.distance) {
      this.#lastTap = undefined;
      this.#zoomAt(tap);
    }
  }

  #zoomAt(point: Point, out = false): void {
    const { viewport } = this;
    const { zoom } = viewport.view;
    const next = out ? Math.max(1, zoom / 2) : zoom > viewport.maxZoom * 0.999 ? 1 : zoom * 2;
    if (next > Math.max(1, zoom)) viewport.raiseStage();
    void viewport.zoomTo(next, viewport.toStage(point));
  }

  #end(): void {
    this.#down.clear();
    this.#owned = false;
    this.#listening?.abort();
    this.#listening = undefined;
    this.shell.stage.removeAttribute('data-dragging');
  }
}
