import { iconButton } from '../../viewer/dom/index.js';
import { make, setAttributes } from '../../viewer/dom/make.js';
import type { MenuItem } from '../../viewer/toolbar/menu.js';
import type { Action } from './actions.js';
import { t } from './strings.js';

const DOTS = 'M5 12h1v.5H5zm6.5 0h1v.5h-1zm6.5 0h1v.5h-1z';

/** Which actions move into the menu, so that no more than `places` buttons are left. */
export function overflow(actions: Action[], places: number, isFullscreen: boolean): Action[] {
  if (actions.length <= places) return [];
  const rare = ([, control]: Action): boolean =>
    /copy|source/.test(control) || (control === 'find' && !isFullscreen);
  // Fullscreen has find as well. Where there is not even room for the usual ones, it is the one that helps.
  const fits = actions.filter((action) => !rare(action)).length < places + +(isFullscreen && places > 6);
  return actions.filter((action) => (fits ? rare(action) : action[1] !== 'fullscreen' || places < 2));
}

/** The row of buttons. An action keeps its button, and so the focus, as others come and go. */
export class Buttons {
  readonly element = make('div', { part: 'toolbar', role: 'toolbar' });
  #buttons = new Map<string, HTMLButtonElement>();
  #shown = '';

  constructor(private readonly toggleMenu: (opener: HTMLElement, items: MenuItem[]) => void) {}

  update(actions: Action[], inMenu: Action[]): void {
    const shown = JSON.stringify([
      t('toolbar'),
      t('more'),
      [actions, inMenu].map((list) => list.map(([name]) => t(name))),
    ]);
    if (shown === this.#shown) return;
    this.#shown = shown;
    const items = (): MenuItem[] =>
      inMenu.map(([name, , path, run, key]) => ({ label: t(name), path, run, key }));
    const more: Action = ['more', 'source', DOTS, () => this.toggleMenu(this.#buttons.get('more')!, items())];
    // The way out of fullscreen is in the corner, where a reader looks for it.
    const isExit = ([name]: Action): number => +(name === 'closeFullscreen');
    const buttons = [...actions, ...(inMenu[0] ? [more] : [])]
      .sort((a, b) => isExit(a) - isExit(b))
      .map((action) => this.#button(action));

    const { element } = this;
    for (const old of this.#buttons.values()) if (!buttons.includes(old)) old.remove();
    const focused = buttons.find((button) => button.matches(':focus'));
    buttons.forEach((button, index) => {
      button.tabIndex = button === (focused ?? buttons[0]) ? 0 : -1;
      if (element.children[index] !== button) element.insertBefore(button, element.children[index] ?? null);
    });
    focused?.focus({ preventScroll: true });
    setAttributes(element, { 'aria-label': t('toolbar') });
  }

  #button([name, control, path, run, key]: Action): HTMLButtonElement {
    const id = control === 'fullscreen' ? control : name;
    let button = this.#buttons.get(id);
    if (!button) {
      this.#buttons.set(id, (button = iconButton('', path, run)));
      if (name === 'more') setAttributes(button, { 'aria-haspopup': 'menu', 'aria-expanded': 'false' });
    }
    button.onclick = run;
    setAttributes(button.querySelector('path')!, { d: path });
    return setAttributes(button, {
      name,
      title: t(name),
      'aria-label': t(name),
      'aria-keyshortcuts': key ?? null,
    });
  }
}
