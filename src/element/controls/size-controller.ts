import type { ReactiveController } from 'lit';
import type { Shell } from '../../shared/shell.js';
import type { Drawing } from '../../shared/types.js';
import { fittedScale } from '../../viewer/zoom/label-sizes.js';

const watched = new WeakMap<Element, SizeController>();
let resizes: ResizeObserver | undefined;

/** One for the page, so that every element measures before any of them changes. */
function observer(): ResizeObserver {
  return (resizes ??= new ResizeObserver((entries) => {
    const controllers = new Set(entries.map(({ target }) => watched.get(target)!));
    for (const controller of controllers) controller.measure();
    for (const controller of controllers) controller.report();
  }));
}

/** Knows how large the drawing shows, without ever laying the page out. */
export class SizeController implements ReactiveController {
  /** The frame's width, and the size of the median label in the fitted view. Both are on screen, and 0 until known. */
  width = 0;
  labelSize = 0;
  /** The sides on which a drawing that scrolls goes on. */
  more = '';
  #drawing: Drawing | null = null;

  constructor(
    private readonly shell: Shell,
    private readonly onChange: () => void,
  ) {
    shell.host.addController(this);
  }

  hostUpdated(): void {
    const { drawing, scroller, host } = this.shell;
    if (drawing === this.#drawing || !host.isConnected) return;
    this.hostDisconnected();
    this.#drawing = drawing;
    scroller.addEventListener('scroll', this, { passive: true });
    for (const box of this.#boxes) {
      watched.set(box, this);
      observer().observe(box);
    }
  }

  hostDisconnected(): void {
    if (this.#drawing) for (const box of this.#boxes) resizes?.unobserve(box);
    this.#drawing = null;
  }

  handleEvent(): void {
    this.measure();
    this.report();
  }

  measure(): void {
    const { drawing, frame, scroller: box } = this.shell;
    const unit = +frame.style.getPropertyValue('--_unit');
    this.width = frame.clientWidth / unit;
    this.labelSize = drawing ? (drawing.labelSize * fittedScale(drawing)) / unit : 0;
    this.more = Object.entries({
      left: box.scrollLeft,
      right: box.scrollWidth - box.clientWidth - box.scrollLeft,
      top: box.scrollTop,
      bottom: box.scrollHeight - box.clientHeight - box.scrollTop,
    })
      .flatMap(([side, hidden]) => (hidden > 2 ? side : []))
      .join(' ');
  }

  report(): void {
    const { dataset } = this.shell.scroller;
    if ((dataset.more ?? '') !== this.more) dataset.more = this.more;
    this.onChange();
  }

  get #boxes(): HTMLElement[] {
    return [this.shell.stage, this.shell.scroller];
  }
}
