import { parseColor } from '../shared/color.js';
import type { Chosen } from './derive.js';

const NAMES = [
  'bg',
  'fg',
  'accent',
  'line',
  'muted',
  'surface',
  'border',
  ...[1, 2, 3, 4, 5, 6, 7, 8].map((n) => `series-${n}`),
];

/**
 * The colours that the site has set through `--mermaid-*`. `probe` is an element inside the host,
 * which resolves what depends on its place: `currentColor`, `light-dark()`, system colours.
 */
export function readChosen(style: CSSStyleDeclaration, probe: HTMLElement | null): Chosen {
  const chosen: Chosen = {};
  for (const name of NAMES) {
    let value = style.getPropertyValue(`--mermaid-${name}`).trim();
    if (!value) continue;
    if (probe && value[0] !== '#' && CSS.supports('color', value)) {
      probe.style.color = value;
      value = getComputedStyle(probe).color;
    }
    chosen[name] = parseColor(value);
  }
  return chosen;
}

export function readFont(style: CSSStyleDeclaration): string {
  return style.getPropertyValue('--mermaid-font').trim() || style.fontFamily || 'sans-serif';
}

/** In pixels; the probe resolves any unit. */
export function readRadius(style: CSSStyleDeclaration, probe: HTMLElement | null): number {
  const isSet = probe && style.getPropertyValue('--mermaid-radius');
  return isSet ? parseFloat(getComputedStyle(probe).borderTopLeftRadius) || 0 : 6;
}
