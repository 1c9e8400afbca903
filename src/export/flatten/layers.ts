import { schemeOf, toHex, type Rgba } from '../../shared/color.js';
import type { Context } from '../../shared/context.js';
import type { Drawing, ExportOptions, Scheme, Theme } from '../../shared/types.js';

/** A drawing that was made for one file alone, and the colour that goes behind it. */
export interface Layer {
  drawing: Drawing;
  theme: Theme;
  background: string;
}

/** The means to draw one diagram in either scheme. */
export interface Drawable {
  /** The scheme to use where the options do not decide. */
  scheme: Scheme;
  themeIn(scheme: Scheme): Theme;
  draw(theme: Theme): Promise<Drawing>;
}

type LayerOptions = Pick<ExportOptions, 'scheme' | 'background'> & { format: string };

function schemesFor({ format, scheme }: LayerOptions, background: Rgba | undefined, shown: Scheme): Scheme[] {
  if (scheme === 'auto' && format === 'svg') return ['light', 'dark'];
  if (scheme && scheme !== 'auto') return [scheme];
  return [background && background[3] > 0.5 ? schemeOf(background) : shown];
}

/** One layer, or a light and a dark one for a file that follows its reader. */
export function drawLayers(
  diagram: Drawable,
  options: LayerOptions,
  { parseColor }: Context,
): Promise<Layer[]> {
  const color = options.background ? parseColor(options.background) : undefined;
  async function layerIn(scheme: Scheme): Promise<Layer> {
    let theme = diagram.themeIn(scheme);
    // Edge labels are backed with the theme's background, which would show as patches on another.
    if (color?.[3] === 1 && schemeOf(color) === scheme) {
      theme = { ...theme, colors: { ...theme.colors, bg: toHex(color) } };
    }
    const drawing = await diagram.draw(theme);
    return { drawing, theme, background: options.background ?? drawing.backdrop ?? theme.colors.bg };
  }
  return Promise.all(schemesFor(options, color, diagram.scheme).map(layerIn));
}
