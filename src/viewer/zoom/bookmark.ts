import type { Shell } from '../../shared/shell.js';
import { isTurned, windowSize } from '../dom/index.js';
import { HOME, snugView, type Size } from './geometry.js';
import { placeAt, type Place } from './place.js';
import type { Viewport } from './viewport.js';

/** What a reader was looking at. */
export interface Mark {
  place: Place;
  /** The size of the median label on screen. */
  labelSize: number;
  /** If the whole drawing fits with labels of this size, it is shown whole instead. */
  enough?: number;
  /** The source that it belongs to. */
  text: string;
  /** The window's size when it was made. Without that, the mark applies at once. */
  window?: Size;
}

/**
 * Remembers the place and the reading size of a zoomed view, and returns to them when a phone is
 * turned. That may take several changes of size and a new layout, so a mark
 * stays in force until the view is moved on purpose.
 */
export class Bookmark {
  #mark?: Mark;
  #moves = 0;

  constructor(
    private readonly shell: Shell,
    private readonly viewport: Viewport,
  ) {
    viewport.addEventListener('layout', () => this.apply());
    viewport.addEventListener(
      'frame',
      () => viewport.isAtRest && this.#moves !== viewport.moves && this.note(),
    );
  }

  /** Nothing while the view is fitted. */
  get mark(): Mark | undefined {
    return this.#moves === this.viewport.moves ? this.#mark : undefined;
  }

  set mark(mark: Mark | undefined) {
    [this.#mark, this.#moves] = [mark, this.viewport.moves];
    this.apply();
  }

  /** Marks the view as it is now. */
  note(): void {
    const { viewport } = this;
    const { drawing, text, stage } = this.shell;
    const { zoom } = viewport.view;
    this.mark =
      drawing && zoom > 1
        ? {
            place: placeAt(HOME, drawing, viewport),
            labelSize: viewport.fittedLabel * zoom,
            text,
            window: windowSize(stage),
          }
        : undefined;
  }

  /** Call after a new size, drawing or graph. */
  apply(): void {
    const { mark, viewport } = this;
    const { drawing, text, stage } = this.shell;
    if (!mark || !drawing || (mark.window && !isTurned(mark.window, stage))) return;
    if (mark.text !== text) return this.note();
    delete mark.window;
    const { fittedLabel, fittedScale, size, fitted } = viewport;
    const zoom = mark.labelSize / fittedLabel;
    if (fittedLabel >= (mark.enough ?? mark.labelSize)) return viewport.jump(HOME);
    const { x, y } = mark.place(drawing);
    viewport.jump(snugView({ zoom, x: -x * fittedScale * zoom, y: -y * fittedScale * zoom }, size, fitted));
  }
}
