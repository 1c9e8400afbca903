import type { Shell } from '../../shared/shell.js';
import { claim, focusedIn, icon, windowOf } from '../dom/index.js';
import { make } from '../dom/make.js';
import { showPopover } from '../dom/popover.js';
import { stepFocus } from './arrow-focus.js';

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

  toggle(opener: HTMLElement, items: MenuItem[]): void {
    if (this.#close) return this.close();
    const buttons = items.map(({ label, path, key, run }) => {
      const button = make(
        'button',
        { part: 'button', type: 'button', role: 'menuitem', tabindex: -1 },
        icon(path),
        label,
      );
      if (key) button.append(make('kbd', { 'aria-hidden': 'true' }, key));
      button.onclick = () => {
        this.close();
        run();
      };
      return button;
    });
    const menu = make('div', { class: 'menu', role: 'menu', 'aria-label': opener.title }, ...buttons);
    menu.onkeydown = (event) => {
      if (event.key === 'Escape' || event.key === 'Tab') this.close();
      if (event.key === 'Escape' || stepFocus(event, buttons, 'ArrowUp', 'ArrowDown')) claim(event);
      else event.stopPropagation();
      if (items.some(({ key }) => key === event.key)) {
        claim(event);
        buttons[items.findIndex(({ key }) => key === event.key)]!.click();
      }
    };
    const popover = showPopover(menu, this.shell.frame, opener, 'end');
    const open = new AbortController();
    const closeOutside = (event: Event): unknown =>
      event.composedPath().some((node) => node === menu || node === opener) || this.close();
    this.shell.root.addEventListener('focusin', closeOutside, { signal: open.signal });
    windowOf(opener).addEventListener('pointerdown', closeOutside, { capture: true, signal: open.signal });
    opener.setAttribute('aria-expanded', 'true');
    buttons[0]!.focus({ preventScroll: true });

    this.#close = () => {
      open.abort();
      opener.setAttribute('aria-expanded', 'false');
      if (menu.contains(focusedIn(this.shell.root))) opener.focus({ preventScroll: true });
      popover.remove();
    };
  }

  close(): void {
    const close = this.#close;
    this.#close = undefined;
    close?.();
  }
}
