import { make } from './dom.js';

/** Milliseconds. */
const LIFETIME = 2200;

/** A brief line of help over the drawing. */
export class Hint {
  #box?: HTMLElement;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly stage: HTMLElement) {}

  show(text: string): void {
    this.hide();
    const pill = make('span', { class: 'pill', dir: 'auto' }, text);
    this.#box = this.stage.appendChild(make('div', { class: 'hint', 'aria-hidden': 'true' }, pill));
    // It rests at the foot of the stage, or of the window if that comes first.
    const { bottom, height } = this.stage.getBoundingClientRect();
    this.#box.style.bottom = `${(Math.max(0, bottom - innerHeight) / height) * 100}%`;
    this.#timer = setTimeout(() => this.hide(), LIFETIME);
  }

  hide(): void {
    clearTimeout(this.#timer);
    this.#box?.remove();
  }
}
