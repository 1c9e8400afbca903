import { html, nothing, type TemplateResult } from 'lit';
import type { Host, Shell } from '../../shared/shell.js';
import type { Drawing, Theme } from '../../shared/types.js';
import { hasToolbar } from '../attributes.js';

interface Content {
  /** Whether the frame is on show. It is not while there is no source, or a prerendered drawing stands in. */
  visible: boolean;
  prerendered: boolean;
  bar?: TemplateResult;
  error?: TemplateResult;
  onRepaint: () => void;
}

export function captionOnTop(host: Host, drawing?: Drawing | null): boolean {
  return (host.hasAttribute('caption-position') ? host : drawing)?.captionPosition === 'top';
}

export function frameTemplate(
  shell: Shell,
  { visible, prerendered, bar, error, onRepaint }: Content,
): TemplateResult {
  const { host, drawing, caption } = shell;
  const [fill, top] = [host.fit === 'fill', captionOnTop(host, drawing)];
  const classes = { frame: true, fill, top, over: prerendered && visible };
  return html`
    <figure
      class=${Object.entries(classes)
        .flatMap(([name, on]) => (on ? name : []))
        .join(' ')}
      part="frame"
      ?hidden=${!visible}
    >
      ${error ? nothing : html`<div class=${hasToolbar(host.controls) ? 'bar held' : 'bar'}>${bar}</div>`}
      <div class="panels"></div>
      <div
        class="stage"
        role=${drawing ? 'group' : nothing}
        aria-label=${drawing ? shell.name : nothing}
        aria-describedby=${drawing?.description ? 'about' : nothing}
        tabindex=${drawing ? 0 : nothing}
        ?hidden=${!!error}
      ></div>
      ${drawing?.description ? html`<p id="about" hidden>${drawing.description}</p>` : nothing}
      ${error}
      ${caption ? html`<figcaption part="caption" dir="auto">${caption}</figcaption>` : nothing}
    </figure>
    <slot name="prerendered" class=${classes.over ? 'under' : nothing} ?hidden=${!prerendered}></slot>
    <i class="probe"></i>
    <i class="sentinel" @transitionend=${onRepaint}></i>
  `;
}

/** Hands the theme to the frame's styles. Set through the CSSOM, which a strict CSP allows. */
export function paintFrame({ style }: HTMLElement, theme: Theme, backdrop: boolean): void {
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
export function reserve({ style }: HTMLElement, [width, height]: [number, number]): void {
  style.setProperty('--_width', String(width));
  style.setProperty('--_height', String(height));
}
