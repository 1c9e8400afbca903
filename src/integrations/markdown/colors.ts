/**
 * The element's colours as CSS expressions. They derive from the text colour, which every site
 * changes in dark mode, whether by media query, class or attribute.
 */
import { parseColor, type Rgba } from '../../shared/color.js';
import type { Colors } from '../../shared/types.js';
import { deriveColors, plainPage } from '../../theme/derive.js';

const [light, dark] = [plainPage('light'), plainPage('dark')];
export const LIGHT = deriveColors(light.bg, light.fg);
export const DARK = deriveColors(dark.bg, dark.fg);

/** One of two colours, by whether `origin` is dark or light: each channel is driven to one end of a clamp. */
function either(origin: string, ifDark: string, ifLight: string): string {
  const [from, to] = [parseColor(ifDark), parseColor(ifLight)] as [Rgba, Rgba];
  const channels = ([0, 1, 2] as const).map((i) =>
    from[i] < to[i]
      ? `clamp(${from[i]},(g - 127.5)*999,${to[i]})`
      : `clamp(${to[i]},(127.5 - g)*999,${from[i]})`,
  );
  return `rgb(from ${origin} ${channels.join(' ')} / 1)`;
}

const chosen = (name: string, derived: string): string => `var(--mermaid-${name},${derived})`;
const tint = (percent: number): string => `color-mix(in srgb,currentColor ${percent}%,var(--_page))`;
const accent = chosen('accent', either('currentColor', LIGHT.accent, DARK.accent));

/** Sets the text colour and `--_page`, from which the rest derive. */
export function basePaint(text: string): string {
  return [
    // Invalid, and so skipped, until the site chooses a background.
    `--_ink:${either('var(--mermaid-bg)', DARK.fg, LIGHT.fg)}`,
    `color:${chosen('fg', `var(--_ink,${text})`)}`,
    `--_page:${chosen('bg', either('currentColor', LIGHT.bg, DARK.bg))}`,
  ].join(';');
}

export const colors: Colors = {
  bg: 'var(--_page)',
  fg: 'currentColor',
  accent,
  line: chosen('line', tint(66)),
  muted: chosen('muted', tint(74)),
  surface: chosen('surface', tint(6)),
  border: chosen('border', tint(50)),
  series: LIGHT.series.map((color, i) =>
    chosen(`series-${i + 1}`, i ? either('currentColor', color, DARK.series[i]!) : accent),
  ),
};
