import { contrast, over, schemeOf, toHex } from '../shared/color.js';
import type { Colors, Scheme } from '../shared/types.js';
import { deriveColors, plainPage, type Chosen } from './derive.js';
import type { Paint } from './paint.js';

export interface Resolved {
  scheme: Scheme;
  colors: Colors;
}

/** The page's own colours where they are of the wanted scheme, under whatever the site has chosen. */
export function resolveColors(paint: Paint, wanted: Scheme, chosen: Chosen): Resolved {
  const page = schemeOf(paint.bg) === wanted ? paint : plainPage(wanted);
  const bg = over(chosen.bg ?? page.bg, page.bg);
  const scheme = schemeOf(bg);
  const text = contrast(page.fg, bg) >= 3 ? page.fg : plainPage(scheme).fg;
  return { scheme, colors: deriveColors(bg, text, chosen) };
}

/** The reader's own two colours, for forced-colours mode. */
export function forcedColors({ bg, fg }: Paint): Resolved {
  const colors = deriveColors(bg, fg, { fg, line: fg, muted: fg, border: fg, surface: bg });
  return { scheme: schemeOf(bg), colors: { ...colors, bg: toHex(bg) } };
}
