import type { ReactiveElement } from 'lit';

/** Under an ancestor that is scaled to less than this, as a slide is on a phone, sizes on screen count. */
const SHRUNK = 0.75;
/** Pixels on screen. What is scaled to less is a thumbnail, or the start of an animation. */
const THUMBNAIL = 120;

/** Measures the width that the page gives an element. */
export class ColumnWidth {
  /** The size on screen of one of the element's pixels, if that is much less than 1. Otherwise 1. */
  scale = 1;
  #value = 0;

  constructor(private readonly host: ReactiveElement) {}

  /** The available width on screen, in fullscreen too. While the element is hidden, it is the last one known. */
  get value(): number {
    // Measuring lays the whole page out, so the width is kept until something says that it has changed.
    if (!this.#value) this.measure();
    return this.#value;
  }

  /** Returns whether the width has changed. */
  measure(): boolean {
    const before = this.#value;
    const figure = this.host.renderRoot?.querySelector<HTMLElement>('figure.frame');
    // The frame is hidden while only a prerendered drawing is on show.
    const box = figure?.hidden ? this.host : figure;
    if (!box?.clientWidth) return false;
    const { width, height } = box.getBoundingClientRect();
    // By area, so that a rotation is not taken for a change of size.
    const found = Math.sqrt((width * height) / (box.offsetWidth * box.offsetHeight));
    const scale = found < SHRUNK ? +found.toFixed(2) : 1;
    if (scale !== this.scale && box.clientWidth * found >= THUMBNAIL) {
      this.scale = scale;
      this.host.requestUpdate();
    }
    this.#value = Math.round(box.clientWidth * this.scale);
    return this.#value !== before;
  }
}
