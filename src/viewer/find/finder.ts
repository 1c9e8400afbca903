import type { Shell } from '../../shared/shell.js';
import { focusedIn, isShown, makeSvg } from '../dom/index.js';
import { findBar, type FindBar } from './find-bar.js';
import type { CentredBox } from '../zoom/geometry.js';
import { labelsOf, matching } from '../dom/labels.js';
import type { Dimmer } from '../nodes/dimmer.js';
import { reveal } from '../zoom/reveal.js';
import type { Viewport } from '../zoom/viewport.js';

/** The drawing's pixels between a label and the edge of its mark. */
const PADDING = 4;

/** Marks the labels that match a query, and flies to each. Fires `change` when the marks have changed. */
export class Finder extends EventTarget {
  /** Where the matches are. */
  boxes: CentredBox[] = [];

  #query = '';
  #index = -1;
  #marks = makeSvg('g', { class: 'marks', 'aria-hidden': 'true' });
  #bar?: FindBar;
  #opener: HTMLElement | null = null;

  constructor(
    private readonly shell: Shell,
    private readonly viewport: Viewport,
    private readonly dimmer: Dimmer,
  ) {
    super();
    viewport.addEventListener('layout', () => this.update());
    viewport.addEventListener('frame', () => this.#keepStroke());
  }

  get isOpen(): boolean {
    return !!this.#bar;
  }

  find(query: string): number {
    if (query !== this.#query) this.#index = -1;
    this.#query = query;
    this.#mark();
    return this.boxes.length;
  }

  open(): void {
    const { root } = this.shell;
    if (!this.#bar?.element.contains(focusedIn(root))) this.#opener = focusedIn(root);
    this.#bar ??= findBar({
      find: (query) => this.find(query),
      go: (direction) => this.#go(direction),
      close: () => this.close(),
    });
    root.querySelector('div.seek')!.replaceChildren(this.#bar.element);
    this.#report();
    this.#bar.focus();
  }

  close(): void {
    this.#removeBar();
    this.find('');
  }

  /** After a new drawing, a new size or a new step. */
  update(): void {
    if (!this.shell.drawing || !this.shell.allows('find')) this.#removeBar();
    if (this.#query) this.#mark();
  }

  #removeBar(): void {
    const bar = this.#bar?.element;
    this.#bar = undefined;
    if (bar?.contains(focusedIn(this.shell.root))) {
      (this.#opener?.isConnected ? this.#opener : this.shell.stage).focus({ preventScroll: true });
    }
    bar?.remove();
  }

  #mark(): void {
    const svg = this.shell.drawing?.svg;
    const matches = svg && this.#query ? matching(labelsOf(svg), this.#query).filter(isShown) : [];
    // Engines draw some text twice in one place, as a halo. In a hidden drawing nothing has a place.
    const boxes = matches.map((label) => this.viewport.boxOf(label));
    const places = boxes.map(
      (box, index) => [box.width ? `${Math.round(box.x)} ${Math.round(box.y)}` : index, box] as const,
    );
    this.boxes = [...new Map(places).values()];
    if (this.#index >= this.boxes.length) this.#index = -1;
    this.dimmer.spare(matches);
    this.#marks.replaceChildren();
    if (svg && matches.length) {
      const frame = svg.viewBox.baseVal;
      for (const { x, y, width, height } of this.boxes) {
        const mark = makeSvg('rect', {
          x: frame.x + (frame.width - width) / 2 + x - PADDING,
          y: frame.y + (frame.height - height) / 2 + y - PADDING / 2,
          width: width + PADDING * 2,
          height: height + PADDING,
          rx: PADDING,
        });
        this.#marks.append(mark);
      }
      this.#keepStroke();
      svg.append(this.#marks);
    } else this.#marks.remove();
    this.#report();
    this.dispatchEvent(new Event('change'));
  }

  /** A mark's outline is as thick on screen at any zoom. Set only at rest, as it repaints the drawing. */
  #keepStroke(): void {
    if (this.viewport.isAtRest) this.#marks.style.setProperty('--_pixel', `${1.25 / this.viewport.scale}px`);
  }

  #go(direction: number): void {
    const { length } = this.boxes;
    if (!length) return;
    this.#index = (Math.max(this.#index, direction < 0 ? 0 : -1) + direction + length) % length;
    this.#report();
    void reveal(this.viewport, [this.boxes[this.#index]!], { centre: true });
  }

  #report(): void {
    [...this.#marks.children].forEach((mark, index) =>
      mark.classList.toggle('current', index === this.#index),
    );
    this.#bar?.show(this.#query, this.#index, this.boxes.length);
  }
}
