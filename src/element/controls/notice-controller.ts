import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** Milliseconds that a notice stays, and how many more for each character to read. */
const BASE_TIME = 2000;
const TIME_PER_CHARACTER = 50;

/** Holds a brief message for the reader. */
export class NoticeController implements ReactiveController {
  text = '';
  /** False for a message that is only for screen readers. */
  isVisible = true;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly host: ReactiveControllerHost) {
    host.addController(this);
  }

  show(text: string, isVisible = true): void {
    clearTimeout(this.#timer);
    this.text = text;
    this.isVisible = isVisible;
    this.host.requestUpdate();
    if (text) this.#timer = setTimeout(() => this.show(''), BASE_TIME + text.length * TIME_PER_CHARACTER);
  }

  hostDisconnected(): void {
    if (this.text) this.show('');
  }
}
