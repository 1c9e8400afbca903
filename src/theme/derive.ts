import { contrast, legible, mix, over, parseColor, schemeOf, toHex, type Rgba } from '../shared/color.js';
import type { Colors, Scheme, Theme } from '../shared/types.js';

/** What the page paints behind an element, and its text colour there. */
export type Paint = Record<'bg' | 'fg', Rgba>;

/** The colours that a site has chosen, by the name of their CSS property less `--mermaid-`. */
export type Chosen = Partial<Record<string, Rgba>>;

const palette = (list: string): Rgba[] => list.split(' ').map((hex) => parseColor(`#${hex}`)!);

/** Background, text, then the series. The first of the series is also the accent. */
const DEFAULTS: Record<Scheme, Rgba[]> = {
  light: palette('ffffff 1f2328 3b6fd4 c2570c 17806d c13b5c 7a55c7 9a6d00 0e7a9e 647084'),
  dark: palette('16181d e6e8ec 79a6ff f5a15c 56c7ae f2849e b69cf5 e0bd52 5cc2e6 a3adbd'),
};

/** The background and text of a page that gives no better clue. */
export function plainPage(scheme: Scheme): Paint {
  return { bg: DEFAULTS[scheme][0]!, fg: DEFAULTS[scheme][1]! };
}

/** A whole set of colours from a background and a text colour. Chosen colours are kept as they are. */
export function deriveColors(bg: Rgba, text: Rgba, chosen: Chosen = {}): Colors {
  const series = DEFAULTS[schemeOf(bg)].slice(2);
  const pick = (name: string, derived: Rgba): Rgba => over(chosen[name] ?? derived, bg);
  const surface = pick('surface', mix(bg, chosen.fg ?? text, contrast(bg, text) > 7 ? 0.055 : 0.08));
  // Groups and notes are tinted a little more than nodes; text must read on those too.
  const busiest = mix(bg, chosen.fg ?? text, 0.13);
  const fg = pick('fg', legible(text, busiest, 4.5));
  const accent = pick('accent', legible(series[0]!, bg, 3));
  return {
    bg: toHex(bg),
    fg: toHex(fg),
    accent: toHex(accent),
    line: toHex(pick('line', legible(mix(bg, fg, 0.62), busiest, 3.1))),
    muted: toHex(pick('muted', legible(mix(bg, fg, 0.68), busiest, 4.6))),
    surface: toHex(surface),
    border: toHex(pick('border', legible(mix(bg, fg, 0.4), bg, 3))),
    series: series.map((color, i) => toHex(pick(`series-${i + 1}`, i ? color : accent))),
  };
}

/** The page's own colours where they are of the wanted scheme, under whatever the site has chosen. */
export function resolveColors(
  paint: Paint,
  wanted: Scheme,
  chosen: Chosen,
): Pick<Theme, 'scheme' | 'colors'> {
  const page = schemeOf(paint.bg) === wanted ? paint : plainPage(wanted);
  const bg = over(chosen.bg ?? page.bg, page.bg);
  const scheme = schemeOf(bg);
  const text = contrast(page.fg, bg) >= 3 ? page.fg : plainPage(scheme).fg;
  return { scheme, colors: deriveColors(bg, text, chosen) };
}

/** The reader's own two colours, for forced-colours mode. */
export function forcedColors({ bg, fg }: Paint): Pick<Theme, 'scheme' | 'colors'> {
  const colors = deriveColors(bg, fg, { fg, line: fg, muted: fg, border: fg, surface: bg });
  return { scheme: schemeOf(bg), colors: { ...colors, bg: toHex(bg) } };
}
