import { html, nothing, render, type TemplateResult } from 'lit';
import type { Shell } from '../../shared/shell.js';
import { claim, focusedIn, windowOf } from '../dom/index.js';
import { showPopover } from '../dom/popover.js';
import { stepFocus } from './arrow-focus.js';
import { icon } from './icon-button.js';

export interface MenuItem {
  label: string;
  /** Its icon. */
  path: string;
  key?: string;
  run(): unknown;
}

/** The toolbar's rarer actions. */
export class Menu {
  #close?: () => void;

  constructor(private readonly shell: Shell) {}

  get isOpen(): boolean {
    return !!this.#close;
  }

  toggle(opener: HTMLElement, items: MenuItem[]): void {
    if (this.isOpen) return this.close();
    const { root, frame, host } = this.shell;
    const fragment = new DocumentFragment();
    render(this.#template(opener.title, items), fragment);
    const menu = fragment.firstElementChild as HTMLElement;
    const popover = showPopover(menu, frame, opener, 'end');
    const open = new AbortController();
    const closeOutside = (event: Event): unknown =>
      event.composedPath().some((node) => node === menu || node === opener) || this.close();
    root.addEventListener('focusin', closeOutside, { signal: open.signal });
    windowOf(opener).addEventListener('pointerdown', closeOutside, { capture: true, signal: open.signal });
    menu.querySelector('button')!.focus({ preventScroll: true });

    this.#close = () => {
      open.abort();
      if (menu.contains(focusedIn(root))) opener.focus({ preventScroll: true });
      popover.remove();
      host.requestUpdate();
    };
    host.requestUpdate();
  }

  close(): void {
    const close = this.#close;
    this.#close = undefined;
    close?.();
  }

  #template(label: string, items: MenuItem[]): TemplateResult {
    return html`
      <div class="menu" role="menu" aria-label=${label} @keydown=${(event: KeyboardEvent) => this.#onKey(event, items)}>
        ${items.map(
          (item) => html`
            <button part="button" type="button" role="menuitem" tabindex="-1" @click=${() => this.#choose(item)}
              >${icon(item.path)}${item.label}${item.key ? html`<kbd aria-hidden="true">${item.key}</kbd>` : nothing}</button
            >
          `,
        )}
      </div>
    `;
  }

  #choose(item: MenuItem): void {
    this.close();
    item.run();
  }

  #onKey(event: KeyboardEvent, items: MenuItem[]): void {
    const buttons = [...(event.currentTarget as Element).querySelectorAll('button')];
    const shortcut = items.find(({ key }) => key === event.key);
    if (event.key === 'Escape' || event.key === 'Tab') this.close();
    if (shortcut || event.key === 'Escape' || stepFocus(event, buttons, 'ArrowUp', 'ArrowDown')) claim(event);
    else event.stopPropagation();
    if (shortcut) this.#choose(shortcut);
  }
}
