import { html, nothing, type TemplateResult } from 'lit';

export interface IconButton {
  label: string;
  /** Its icon. */
  path: string;
  run(event: Event): unknown;
  name?: string;
  /** The key that does the same, as `aria-keyshortcuts` spells it. */
  key?: string;
  tabIndex?: number;
  /** It is never `disabled`, which would drop the focus. */
  unavailable?: boolean;
  /** Set only on a button that opens a menu. */
  expanded?: boolean;
}

/** A stroked path on a grid of 24. */
export function icon(path: string): TemplateResult {
  return html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d=${path}></path></svg>`;
}

export function iconButton(button: IconButton): TemplateResult {
  return html`<button
    part="button"
    type="button"
    name=${button.name ?? nothing}
    title=${button.label}
    tabindex=${button.tabIndex ?? nothing}
    aria-label=${button.label}
    aria-keyshortcuts=${button.key ?? nothing}
    aria-disabled=${button.unavailable ?? nothing}
    aria-haspopup=${button.expanded === undefined ? nothing : 'menu'}
    aria-expanded=${button.expanded ?? nothing}
    @click=${button.unavailable ? nothing : button.run}
  >${icon(button.path)}</button>`;
}
