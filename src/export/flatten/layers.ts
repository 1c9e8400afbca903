import { parseColor, schemeOf, toHex } from '../../shared/color.js';
import type { Drawing, ExportOptions, Scheme, Theme } from '../../shared/types.js';

/** A fresh drawing, which is used up, and what goes behind it. */
export interface Layer {
  drawing: Drawing;
  theme: Theme;
  background: string;
}

export interface Artist {
  /** The scheme to use where the options do not decide. */
  scheme: Scheme;
  themeIn(scheme: Scheme): Theme;
  draw(theme: Theme): Promise<Drawing>;
}

type Wishes = Pick<ExportOptions, 'scheme' | 'background'> & { format: string };

function schemesFor({ format, scheme, background }: Wishes, shown: Scheme): Scheme[] {
  if (scheme === 'auto' && format === 'svg') return ['light', 'dark'];
  if (scheme && scheme !== 'auto') return [scheme];
  const color = background && parseColor(background);
  return [color && color[3] > 0.5 ? schemeOf(color) : shown];
}

async function layerIn(artist: Artist, scheme: Scheme, background?: string): Promise<Layer> {
  let theme = artist.themeIn(scheme);
  const color = background && parseColor(background);
  // Edge labels are backed with the theme's background, which would show as patches on another.
  if (color && color[3] === 1 && schemeOf(color) === scheme) {
    theme = { ...theme, colors: { ...theme.colors, bg: toHex(color) } };
  }
  const drawing = await artist.draw(theme);
  return { drawing, theme, background: background ?? drawing.backdrop ?? theme.colors.bg };
}

/** One layer, or a light and a dark one for a file that follows its reader. */
export function drawLayers(artist: Artist, wishes: Wishes): Promise<Layer[]> {
  return Promise.all(
    schemesFor(wishes, artist.scheme).map((scheme) => layerIn(artist, scheme, wishes.background)),
  );
}
