import { html, nothing, render, type TemplateResult } from 'lit';
import type { Shell } from '../../shared/shell.js';
import { claim, CROSS, focusedIn, windowOf } from '../dom/index.js';
import { t } from '../strings.js';
import { iconButton } from './icon-button.js';

const COPY = 'M9 9h11v11H9zm6-4V4H4v11h1';

/** The diagram's text, with a button that copies it. */
export class SourceView {
  #isOpen = false;
  #opener: HTMLElement | null = null;

  constructor(private readonly shell: Shell) {}

  get #code(): HTMLElement | null {
    return this.shell.panels.querySelector('div.source > pre');
  }

  toggle(): void {
    if (this.#isOpen) return this.close();
    this.#isOpen = true;
    this.#opener = focusedIn(this.shell.root);
    this.update();
    this.#code?.focus({ preventScroll: true });
  }

  update(): void {
    if (!this.shell.drawing || !this.shell.services.allows('source')) this.close();
    else if (this.#isOpen) this.#render();
  }

  close(): void {
    if (!this.#isOpen) return;
    if (this.#code?.parentElement!.contains(focusedIn(this.shell.root))) {
      (this.#opener?.isConnected ? this.#opener : this.shell.stage).focus({ preventScroll: true });
    }
    this.#isOpen = false;
    this.#render();
  }

  #render(): void {
    render(this.#isOpen ? this.#template() : nothing, this.shell.panels);
  }

  #template(): TemplateResult {
    const title = t('sourceTitle');
    return html`
      <div class="source" @keydown=${this.#onKey}>
        <span>${title}</span>
        ${iconButton({ label: t('sourceCopy'), path: COPY, run: () => this.#copy() })}
        ${iconButton({ label: t('sourceClose'), path: CROSS, run: () => this.close() })}
        <pre part="source" dir="ltr" tabindex="0" role="group" aria-label=${title}>${this.shell.text}</pre>
      </div>
    `;
  }

  #onKey = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') {
      claim(event);
      this.close();
    } else if (/^(Arrow|Page|Home|End| )/.test(event.key)) event.stopPropagation();
  };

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
    this.shell.services.notify(t(copied ? 'sourceCopied' : 'sourceCopyFailed'));
  }
}
