import type { Host, Shell } from '../../shared/shell.js';
import type { Drawing, Theme } from '../../shared/types.js';
import { make, setAttributes, setText } from '../../viewer/dom/make.js';
import { hasToolbar } from '../attributes.js';

interface Content {
  /** Whether the frame is on show. It is not while there is no source, or a prerendered drawing stands in. */
  visible: boolean;
  prerendered: boolean;
  failed: boolean;
}

export function captionOnTop(host: Host, drawing?: Drawing | null): boolean {
  return (host.hasAttribute('caption-position') ? host : drawing)?.captionPosition === 'top';
}

/** The boxes that every element has, drawn or not. */
export class Frame {
  readonly bar = make('div');
  readonly panels = make('div', { class: 'panels' });
  readonly stage = make('div', { class: 'stage' });
  readonly scroller = make('div', { class: 'scroller' }, this.stage);
  readonly figure = make('figure', { part: 'frame' }, this.bar, this.panels, this.scroller);
  #slot = make('slot', { name: 'prerendered' });
  #about = make('p', { id: 'about', hidden: '' });
  #caption = make('figcaption', { part: 'caption', dir: 'auto' });

  constructor(root: ShadowRoot, onRepaint: () => void) {
    const sentinel = make('i', { class: 'sentinel' });
    sentinel.addEventListener('transitionend', onRepaint);
    root.append(this.figure, this.#slot, make('i', { class: 'probe' }), sentinel);
  }

  update(shell: Shell, { visible, prerendered, failed }: Content): void {
    const { host, drawing, caption } = shell;
    const over = prerendered && visible;
    const hiddenIf = (hides: boolean): string | null => (hides ? '' : null);
    setAttributes(this.figure, {
      class: `frame ${host.fit}${captionOnTop(host, drawing) ? ' top' : ''}${over ? ' over' : ''}`,
      hidden: hiddenIf(!visible),
    });
    setAttributes(this.bar, {
      class: hasToolbar(host.controls) ? 'bar held' : 'bar',
      hidden: hiddenIf(failed),
    });
    setAttributes(this.stage, {
      role: drawing && 'group',
      'aria-label': drawing && shell.name,
      'aria-describedby': drawing?.description ? 'about' : null,
      tabindex: drawing && 0,
      hidden: hiddenIf(failed),
    });
    setAttributes(this.#slot, { class: over ? 'under' : null, hidden: hiddenIf(!prerendered) });
    for (const [element, text] of [
      [this.#about, drawing?.description],
      [this.#caption, caption],
    ] as const) {
      setText(element, text ?? '');
      if (!text) element.remove();
      else if (!element.parentNode) this.figure.append(element);
    }
  }

  /** Hands the theme to the styles. Set through the CSSOM, which a strict CSP allows. */
  paint(theme: Theme, backdrop: boolean): void {
    const { style } = this.figure;
    const { bg, fg, accent, muted, surface, border } = theme.colors;
    const values = {
      bg,
      fg,
      accent,
      muted,
      surface,
      border,
      wash: `${fg}14`,
      rule: `${border}66`,
      radius: `${theme.radius}px`,
      backdrop: backdrop ? bg : 'none',
    };
    for (const [name, value] of Object.entries(values)) style.setProperty(`--_${name}`, value);
    style.colorScheme = theme.scheme;
  }

  /** Holds room for a drawing that is yet to come. */
  reserve([width, height]: [number, number]): void {
    this.stage.style.setProperty('--_width', String(width));
    this.stage.style.setProperty('--_height', String(height));
  }
}
