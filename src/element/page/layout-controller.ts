import type { ReactiveController, ReactiveElement } from 'lit';
import { settings } from '../../shared/settings.js';

/** Milliseconds. While a window is being dragged to a new size, the drawing is only scaled. */
const SETTLING = 150;
/** Under an ancestor that is scaled to less than this, as a slide is on a phone, sizes on screen count. */
const SHRUNK = 0.75;
/** Pixels on screen. What is scaled to less is a thumbnail, or the start of an animation. */
const THUMBNAIL = 120;
/** A transform resizes nothing, so no observer reports it. These are the events that come with its changes. */
const MAY_RESCALE = ['transitionend', 'animationend', 'scroll'];

/** Reports what may call for a new layout: the element's width, a font's arrival, the site's settings. */
export class LayoutController implements ReactiveController {
  /** The size on screen of one of the element's pixels, if that is much less than 1. Otherwise 1. */
  scale = 1;
  #host: ReactiveElement;
  #onChange: () => void;
  #resizes?: ResizeObserver;
  #width = 0;
  #frame = 0;
  #resizedAt = -SETTLING;
  #timer?: ReturnType<typeof setTimeout>;
  #scaleTimer?: ReturnType<typeof setTimeout>;

  constructor(host: ReactiveElement, onChange: () => void) {
    (this.#host = host).addController(this);
    this.#onChange = onChange;
  }

  /** The available width on screen, in fullscreen too. While the element is hidden, it is the last one known. */
  get width(): number {
    // Measuring lays the whole page out, so the width is kept until something says that it has changed.
    if (!this.#width) this.measure();
    return this.#width;
  }

  /** Drawing may have started a font's download, and Safari does not fire `loadingdone`. */
  awaitFonts(): void {
    if (document.fonts.status === 'loading') void document.fonts.ready.then(this.#changed);
  }

  /** Starts following the element's width. */
  follow(): void {
    if (this.#resizes || !this.#host.isConnected) return;
    this.#resizes = new ResizeObserver(this.#resized);
    this.#resizes.observe(this.#figure ?? this.#host);
    this.#listen('addEventListener');
  }

  hostDisconnected(): void {
    this.#resizes?.disconnect();
    this.#resizes = undefined;
    cancelAnimationFrame(this.#frame);
    this.#listen('removeEventListener');
  }

  get #figure(): HTMLElement | null {
    return this.#host.renderRoot?.querySelector<HTMLElement>('figure.frame');
  }

  #listen(method: 'addEventListener' | 'removeEventListener'): void {
    document.fonts[method]('loadingdone', this.#changed);
    settings.changes[method]('change', this.#changed);
    for (const type of ['resize', ...(this.scale < 1 ? MAY_RESCALE : [])])
      window[method](type, this.#mayRescale, true);
  }

  measure(): void {
    const figure = this.#figure;
    // The frame is hidden while only a prerendered drawing is on show.
    const box = figure?.hidden ? this.#host : figure;
    if (box?.clientWidth) {
      const { width, height } = box.getBoundingClientRect();
      // By area, so that a rotation is not taken for a change of size.
      const scale = Math.sqrt((width * height) / (box.offsetWidth * box.offsetHeight));
      if (box.clientWidth * scale >= THUMBNAIL) this.#setScale(scale < SHRUNK ? +scale.toFixed(2) : 1);
      this.#width = Math.round(box.clientWidth * this.scale);
    }
  }

  #setScale(scale: number): void {
    if (scale === this.scale) return;
    this.#listen('removeEventListener');
    this.scale = scale;
    if (this.#resizes) this.#listen('addEventListener');
    this.#host.requestUpdate();
    // A script's animation fires no event, so the scale is read again until it stays the same.
    this.#mayRescale();
  }

  #mayRescale = (): void => {
    clearTimeout(this.#scaleTimer);
    this.#scaleTimer = setTimeout(this.#resized, SETTLING);
  };

  #resized = (): void => {
    const before = this.#width;
    this.measure();
    if (this.#width === before) return;
    clearTimeout(this.#timer);
    if (performance.now() - this.#resizedAt > SETTLING) this.#changed();
    else this.#timer = setTimeout(this.#changed, SETTLING);
    this.#resizedAt = performance.now();
  };

  #changed = (): void => {
    cancelAnimationFrame(this.#frame);
    if (this.#resizes) this.#frame = requestAnimationFrame(this.#onChange);
  };
}
