import type { Shell } from '../../shared/shell.js';
import { claim } from '../dom/index.js';
import { clamp } from '../zoom/geometry.js';
import type { Hint } from './hint.js';
import { t } from '../strings.js';
import type { Viewport } from '../zoom/viewport.js';

/** Pixels for each unit of `deltaMode`: pixels, lines, pages. */
const UNITS = [1, 32, 400];
/** The most that one event may zoom, as a power of e. A wheel's notch reaches it; a trackpad does not. */
const NOTCH = 0.3;
/** Milliseconds: the easing of a notch, and the pause that ends a run of events. */
const SMOOTHING = 140;
const PAUSE = 300;

/** What Safari sends for a pinch on a trackpad. */
type GestureEvent = MouseEvent & { scale: number };

/** Hints left for this page. A reader who has zoomed with the wheel needs none. */
let lessons = 3;

/** Zooming by wheel and trackpad. */
export class Wheel {
  #last = -Infinity;
  #startZoom = 1;
  #taught = false;

  constructor(
    private readonly shell: Shell,
    private readonly viewport: Viewport,
    private readonly hint: Hint,
    isTouching: () => boolean,
    signal: AbortSignal,
  ) {
    const pinch = (event: Event): void => {
      if (!shell.services.allows('zoom')) return;
      event.preventDefault();
      if (event.type === 'gesturestart') this.#startZoom = viewport.view.zoom;
      else if (!isTouching())
        this.#zoom(event as GestureEvent, this.#startZoom * (event as GestureEvent).scale, 0);
    };
    for (const type of ['gesturestart', 'gesturechange'])
      shell.stage.addEventListener(type, pinch, { signal });
  }

  turn(event: WheelEvent, isFullscreen: boolean): void {
    if (!this.shell.services.allows('zoom')) return;
    const isModified = event.ctrlKey || event.metaKey;
    if (!isModified && !isFullscreen)
      return event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY) ? undefined : this.#teach();
    claim(event);
    if (isModified) lessons = 0;
    this.hint.hide();

    const { zoom } = this.viewport.view;
    if (event.timeStamp - this.#last > PAUSE) this.#startZoom = zoom;
    this.#last = event.timeStamp;
    // A trackpad's pinch arrives as Ctrl+wheel, scaled so that this rate keeps up with the fingers.
    const power = clamp(-event.deltaY * UNITS[event.deltaMode]! * (isModified ? 0.01 : 0.004), -NOTCH, NOTCH);
    if (power) this.#zoom(event, zoom * Math.exp(power), Math.abs(power) < NOTCH ? 0 : SMOOTHING);
  }

  /** A run that began zoomed in stops at the fitted view. */
  #zoom({ clientX: x, clientY: y }: MouseEvent, zoom: number, smoothing: number): void {
    const next = this.#startZoom > 1 && zoom < 1.001 ? 1 : zoom;
    if (next > Math.max(1, this.viewport.view.zoom)) this.viewport.raiseStage();
    this.viewport.followZoom(next, this.viewport.toStage({ x, y }), smoothing);
  }

  #teach(): void {
    if (this.#taught || !lessons) return;
    this.#taught = true;
    lessons--;
    this.hint.show(t('wheelHint', { key: /Mac|iP/.test(navigator.platform) ? '⌘' : 'Ctrl' }));
  }
}
