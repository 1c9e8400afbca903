import type { ReactiveController, ReactiveElement } from 'lit';
import { settings } from '../../shared/settings.js';

/** Milliseconds. While a window is being dragged to a new size, the drawing is only scaled. */
const SETTLING = 150;

/** Reports what may call for a new layout: the element's width, a font's arrival, the site's settings. */
export class LayoutController implements ReactiveController {
  #host: ReactiveElement;
  #onChange: () => void;
  #resizes?: ResizeObserver;
  #width = 0;
  #isMeasured = false;
  #frame = 0;
  #resizedAt = -SETTLING;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(host: ReactiveElement, onChange: () => void) {
    (this.#host = host).addController(this);
    this.#onChange = onChange;
  }

  /** The room in the element's own pixels, in fullscreen too; the last one known while it is hidden. */
  get width(): number {
    // Measuring lays the whole page out, so the width is kept until something says that it has changed.
    if (!this.#isMeasured) {
      const frame = this.#host.renderRoot?.querySelector<HTMLElement>('figure.frame');
      // The frame is hidden while a prerendered drawing stands in.
      this.#width = frame?.clientWidth || (frame?.hidden && this.#host.clientWidth) || this.#width;
      this.#isMeasured = this.#width > 0;
    }
    return this.#width;
  }

  /** Drawing may have started a font's download, and Safari does not fire `loadingdone`. */
  awaitFonts(): void {
    if (document.fonts.status === 'loading') void document.fonts.ready.then(this.#changed);
  }

  /** Starts following, and catches up. */
  follow(): void {
    this.#isMeasured = false;
    if (this.#resizes || !this.#host.isConnected) return;
    this.#resizes = new ResizeObserver(() => {
      const before = this.#width;
      this.#isMeasured = false;
      if (this.width === before) return;
      clearTimeout(this.#timer);
      if (performance.now() - this.#resizedAt > SETTLING) this.#changed();
      else this.#timer = setTimeout(this.#changed, SETTLING);
      this.#resizedAt = performance.now();
    });
    this.#resizes.observe(this.#host.renderRoot.querySelector<HTMLElement>('figure.frame') ?? this.#host);
    document.fonts.addEventListener('loadingdone', this.#changed);
    settings.changes.addEventListener('change', this.#changed);
  }

  hostDisconnected(): void {
    this.#resizes?.disconnect();
    this.#resizes = undefined;
    cancelAnimationFrame(this.#frame);
    document.fonts.removeEventListener('loadingdone', this.#changed);
    settings.changes.removeEventListener('change', this.#changed);
  }

  #changed = (): void => {
    cancelAnimationFrame(this.#frame);
    if (this.#resizes) this.#frame = requestAnimationFrame(this.#onChange);
  };
}
