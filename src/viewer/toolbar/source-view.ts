import type { Shell } from '../../shared/shell.js';
import { claim, CROSS, focusedIn, iconButton, windowOf } from '../dom/index.js';
import { make } from '../dom/make.js';
import { t } from '../strings.js';

const COPY = 'M9 9h11v11H9zm6-4V4H4v11h1';

/** The diagram's text, with a button that copies it. */
export class SourceView {
  #panel?: HTMLElement;
  #code?: HTMLElement;
  #opener: HTMLElement | null = null;

  constructor(private readonly shell: Shell) {}

  toggle(): void {
    if (this.#panel) return this.close();
    const title = t('sourceTitle');
    this.#opener = focusedIn(this.shell.root);
    this.#code = make('pre', { part: 'source', dir: 'ltr', tabindex: 0, role: 'group', 'aria-label': title });
    this.#panel = make(
      'div',
      { class: 'source' },
      make('span', {}, title),
      iconButton(t('sourceCopy'), COPY, () => this.#copy()),
      iconButton(t('sourceClose'), CROSS, () => this.close()),
      this.#code,
    );
    this.#panel.onkeydown = (event) => {
      if (event.key === 'Escape') {
        claim(event);
        this.close();
      } else if (/^(Arrow|Page|Home|End| )/.test(event.key)) event.stopPropagation();
    };
    this.shell.panels.append(this.#panel);
    this.update();
    this.#code.focus({ preventScroll: true });
  }

  update(): void {
    const { drawing, text } = this.shell;
    if (!drawing || !this.shell.allows('source')) this.close();
    else if (this.#code && this.#code.textContent !== text) this.#code.textContent = text;
  }

  close(): void {
    if (this.#panel?.contains(focusedIn(this.shell.root))) {
      (this.#opener?.isConnected ? this.#opener : this.shell.stage).focus({ preventScroll: true });
    }
    this.#panel?.remove();
    this.#panel = this.#code = undefined;
  }

  async #copy(): Promise<void> {
    const { navigator, document } = windowOf(this.shell.stage);
    let copied = true;
    try {
      await navigator.clipboard.writeText(this.shell.text);
    } catch {
      // Plain HTTP and most iframes have no clipboard, but still have the older command.
      if (this.#code) document.getSelection()?.selectAllChildren(this.#code);
      copied = document.execCommand('copy');
    }
    this.shell.notify(t(copied ? 'sourceCopied' : 'sourceCopyFailed'));
  }
}
