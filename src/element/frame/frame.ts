import { html, nothing, type TemplateResult } from 'lit';
import type { Host, Shell } from '../../shared/shell.js';
import type { Drawing, Theme } from '../../shared/types.js';
import { hasToolbar } from '../attributes.js';

interface FrameState {
  /** The accessible name, once there is a drawing. */
  name?: string;
  /** False while there is no source, or while only a prerendered drawing is on show. */
  visible: boolean;
  /** Whether a prerendered child sets the element's size. */
  prerendered: boolean;
  /** Whether an ancestor is scaled down so far that the frame makes up for it. */
  scaled: boolean;
  /** The error view, if the diagram could not be drawn. */
  error: TemplateResult | null;
  /** Called when the page's colours have changed. */
  onRepaint(): void;
}

export function captionOnTop(host: Host, drawing?: Drawing | null): boolean {
  return (host.hasAttribute('caption-position') ? host : drawing)?.captionPosition === 'top';
}

/**
 * The shadow root of every element, drawn or not. Code that loads later fills the bar, the panels and the
 * stage. It also appends popovers to the figure, so the figure ends in a comment: Lit would otherwise
 * clear them along with the caption. No space is left between the outermost tags, where the page's
 * `white-space` applies.
 */
export function frameTemplate(
  { host, drawing, caption }: Shell,
  { name, visible, prerendered, scaled, error, onRepaint }: FrameState,
): TemplateResult {
  const over = prerendered && visible;
  return html`<figure
      part="frame"
      class="frame ${host.fit}${captionOnTop(host, drawing) ? ' top' : ''}${over ? ' over' : ''}${scaled ? ' scaled' : ''}"
      ?hidden=${!visible}
    >
      <div class=${hasToolbar(host.controls) ? 'bar held' : 'bar'} ?hidden=${!!error}></div>
      <div class="panels"></div>
      <div class="scroller">
        <div
          class="stage"
          role=${drawing ? 'group' : nothing}
          aria-label=${(drawing && name) ?? nothing}
          aria-describedby=${drawing?.description ? 'about' : nothing}
          tabindex=${drawing ? 0 : nothing}
          ?hidden=${!!error}
        ></div>
      </div>
      ${error ?? nothing}
      ${drawing?.description ? html`<p id="about" hidden>${drawing.description}</p>` : nothing}
      ${caption ? html`<figcaption part="caption" dir="auto">${caption}</figcaption>` : nothing}
      <!---->
    </figure
    ><slot name="prerendered" class=${over ? 'under' : nothing} ?hidden=${!prerendered}></slot
    ><i class="probe"></i
    ><i class="sentinel" @transitionend=${onRepaint}></i>`;
}

/** Hands the theme to the frame's styles. A strict CSP allows the CSSOM, but no `style` attribute in a template. */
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
