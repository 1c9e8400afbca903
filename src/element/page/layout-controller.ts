import type { ReactiveController, ReactiveElement } from 'lit';
import { settings } from '../../shared/settings.js';

/** Reports what may call for a new layout: the element's width, a font's arrival, the site's settings. */
export class LayoutController implements ReactiveController {
  #host: ReactiveElement;
  #onChange: () => void;
  #resizes?: ResizeObserver;
  #width = 0;
  #isMeasured = false;
  #frame = 0;

  constructor(host: ReactiveElement, onChange: () => void) {
    (this.#host = host).addController(this);
    this.#onChange = onChange;
  }

  /** The element's width in its own pixels; the last one known while it is hidden or in fullscreen. */
  get width(): number {
    // Measuring lays the whole page out, so the width is kept until something says that it has changed.
    if (!this.#isMeasured) {
      const frame = this.#host.renderRoot?.querySelector('figure');
      this.#width = (frame?.closest(':modal') ? 0 : frame?.clientWidth) || this.#width;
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
      if (this.width !== before) this.#changed();
    });
    this.#resizes.observe(this.#host);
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
