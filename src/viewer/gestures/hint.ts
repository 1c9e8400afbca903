import type { Shell } from '../../shared/shell.js';
import { windowOf } from '../dom/index.js';
import { make } from '../dom/make.js';

/** Milliseconds. */
const LIFETIME = 2200;
/** On a stage lower than this, a hint would hide too much, and goes beside the toolbar. */
const LOW = 240;

/** A brief line of help over the drawing. */
export class Hint {
  #box?: HTMLElement;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly shell: Shell) {}

  show(text: string): void {
    this.hide();
    const pill = make('span', { class: 'pill', dir: 'auto' }, text);
    const box = (this.#box = make('div', { class: 'hint', 'aria-hidden': 'true' }, pill));
    const { stage, scroller, bar: row } = this.shell;
    const { bottom, height } = stage.getBoundingClientRect();
    const bar = (height < LOW || scroller.dataset.more) && row.matches('.held') && row;
    // On the stage it rests at the foot, or at the window's if that comes first.
    if (!bar) box.style.bottom = `${(Math.max(0, bottom - windowOf(stage).innerHeight) / height) * 100}%`;
    (bar || stage).append(box);
    this.#timer = setTimeout(() => this.hide(), LIFETIME);
  }

  hide(): void {
    clearTimeout(this.#timer);
    this.#box?.remove();
  }
}
