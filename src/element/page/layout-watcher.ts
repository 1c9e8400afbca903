import { settings } from '../../shared/settings.js';
import type { Shell } from '../../shared/shell.js';
import type { ColumnWidth } from './column-width.js';

/** Milliseconds. While a window is being dragged to a new size, the drawing is only scaled. */
const SETTLING = 150;
/** A transform resizes nothing, so no observer reports it. These are the events that come with its changes. */
const MAY_RESCALE = ['transitionend', 'animationend', 'scroll'];

/** Reports what may call for a new layout: the element's width, a font's arrival, the site's settings. */
export class LayoutWatcher {
  #resizes?: ResizeObserver;
  #scale = 1;
  #frame = 0;
  #resizedAt = -SETTLING;
  #timer?: ReturnType<typeof setTimeout>;
  #scaleTimer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly shell: Shell,
    private readonly column: ColumnWidth,
    private readonly onChange: () => void,
  ) {
    this.#resizes = new ResizeObserver(this.#resized);
    this.#resizes.observe(shell.frame);
    this.#listen('addEventListener');
    this.update();
  }

  /** Call after each rendering of the element. */
  update(): void {
    // Drawing may have started a font's download, and Safari does not fire `loadingdone`.
    if (this.shell.drawing && document.fonts.status === 'loading')
      void document.fonts.ready.then(this.#changed);
    if (this.column.scale === this.#scale) return;
    this.#listen('removeEventListener');
    this.#scale = this.column.scale;
    this.#listen('addEventListener');
    // A script's animation fires no event, so the scale is read again until it stays the same.
    this.#mayRescale();
  }

  stop(): void {
    this.#resizes?.disconnect();
    this.#resizes = undefined;
    cancelAnimationFrame(this.#frame);
    this.#listen('removeEventListener');
  }

  #listen(method: 'addEventListener' | 'removeEventListener'): void {
    document.fonts[method]('loadingdone', this.#changed);
    settings.changes[method]('change', this.#changed);
    for (const type of ['resize', ...(this.#scale < 1 ? MAY_RESCALE : [])])
      window[method](type, this.#mayRescale, true);
  }

  #mayRescale = (): void => {
    clearTimeout(this.#scaleTimer);
    this.#scaleTimer = setTimeout(this.#resized, SETTLING);
  };

  #resized = (): void => {
    if (!this.column.measure()) return;
    clearTimeout(this.#timer);
    if (performance.now() - this.#resizedAt > SETTLING) this.#changed();
    else this.#timer = setTimeout(this.#changed, SETTLING);
    this.#resizedAt = performance.now();
  };

  #changed = (): void => {
    cancelAnimationFrame(this.#frame);
    if (this.#resizes) this.#frame = requestAnimationFrame(this.onChange);
  };
}
