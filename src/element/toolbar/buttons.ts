import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { iconButton } from '../../viewer/toolbar/icon-button.js';
import type { MenuItem } from '../../viewer/toolbar/menu.js';
import type { Action } from './actions.js';
import { t } from './strings.js';

const DOTS = 'M5 12h1v.5H5zm6.5 0h1v.5h-1zm6.5 0h1v.5h-1z';

/** Which actions move into the menu, so that no more than `places` buttons are left. */
export function overflow(actions: Action[], places: number, isFullscreen: boolean): Action[] {
  if (actions.length <= places) return [];
  const rare = ([, control]: Action): boolean =>
    /copy|source/.test(control) || (control === 'find' && !isFullscreen);
  // Fullscreen has find as well. If not even the usual buttons fit, only fullscreen stays, as it helps most.
  const fits = actions.filter((action) => !rare(action)).length < places + +(isFullscreen && places > 6);
  return actions.filter((action) => (fits ? rare(action) : action[1] !== 'fullscreen' || places < 2));
}

export interface ButtonRow {
  actions: Action[];
  inMenu: Action[];
  /** If buttons have been left out until a reader reaches for them, how many the row will have in all. */
  reserved?: number;
  isMenuOpen: boolean;
  /** The name of the button that last had the focus. It is the row's one tab stop; by default, the first is. */
  lastFocused?: string;
  toggleMenu(opener: HTMLElement, items: MenuItem[]): void;
}

/** An action keeps its button, and so the focus, as others come and go. An action and its opposite share one. */
const keyOf = (name = ''): string => name.replace(/^(open|close|un)/, '');

export function buttonRow({
  actions,
  inMenu,
  reserved,
  isMenuOpen,
  lastFocused,
  toggleMenu,
}: ButtonRow): TemplateResult {
  const items = (): MenuItem[] =>
    inMenu.map(([name, , path, run, key]) => ({ label: t(name), path, run, key }));
  const more: Action = [
    'more',
    'source',
    DOTS,
    (event) => toggleMenu(event!.currentTarget as HTMLElement, items()),
  ];
  // The way out of fullscreen is in the corner, where a reader looks for it.
  const isExit = ([name]: Action): number => +(name === 'closeFullscreen');
  const shown = [...actions, ...(inMenu[0] ? [more] : [])].sort((a, b) => isExit(a) - isExit(b));
  const tabStop = shown.find(([name]) => keyOf(name) === keyOf(lastFocused)) ?? shown[0]!;
  const button = ([name, , path, run, key]: Action): TemplateResult =>
    iconButton({
      name,
      label: t(name),
      path,
      run,
      key,
      tabIndex: name === tabStop[0] ? 0 : -1,
      expanded: name === 'more' ? isMenuOpen : undefined,
    });
  return html`
    <div part="toolbar" role="toolbar" aria-label=${t('toolbar')} data-reserved=${reserved ?? nothing}>
      ${repeat(shown, ([name]) => keyOf(name), button)}
    </div>
  `;
}
