import { colorsNamed } from 'culori/fn';
import { BLACK, mix, toHex, WHITE, type Rgba } from '../../../../shared/color.js';
import type { Context } from '../../../../shared/context.js';

/** Where Msc-generator's names differ from those of CSS. */
export const OWN_COLORS = {
  none: '#00000000',
  green: '#00ff00',
  lgray: '#c8c8c8',
  orange: '#ffb000',
  violet: '#d02090',
  indigo: '#440088',
};

const COMPONENTS = /^[\d.]+(?:,[\d.]+){2,3}$/;
/** A name, then how much lighter or darker, then how opaque. */
const NAMED = /^([a-z_][\w.]*)(?:([+-][\d.]+)%?)?(?:,([\d.]+))?$/i;

function fromComponents(text: string): Rgba | undefined {
  const numbers = text.split(',').map(Number);
  if (!numbers.every((number) => number <= 255)) return undefined;
  const scale = numbers.every((number) => number <= 1) ? 255 : 1;
  const [r, g, b, a = 255] = numbers.map((number) => number * scale);
  return [r!, g!, b!, a / 255];
}

function fromName(
  text: string,
  defined: Record<string, string | undefined>,
  { parseColor }: Context,
): Rgba | undefined {
  const [, name = '', shift = 0, opacity] = NAMED.exec(text) ?? [];
  const standard = Object.hasOwn(colorsNamed, name) && colorsNamed[name as keyof typeof colorsNamed];
  const hex = defined[name] ?? (standard !== false && `#${standard.toString(16).padStart(6, '0')}`);
  const base = hex && parseColor(hex);
  if (!base || !(Math.abs(+shift) <= 100 && +(opacity ?? 0) <= 255)) return undefined;
  const [r, g, b] = mix(base, +shift > 0 ? WHITE : BLACK, Math.abs(+shift) / 100);
  return [r, g, b, opacity === undefined ? base[3] : +opacity / (+opacity > 1 ? 255 : 1)];
}

/** A colour as `#rrggbb` or `#rrggbbaa`; nothing if the text is not one. */
export function readColor(
  written: string,
  defined: Record<string, string | undefined>,
  context: Context,
): string | undefined {
  const text = written.replace(/\s|^\+\+/g, '');
  const color = COMPONENTS.test(text) ? fromComponents(text) : fromName(text, defined, context);
  if (!color) return undefined;
  const alpha = Math.round(color[3] * 255);
  return toHex(color) + (alpha < 255 ? alpha.toString(16).padStart(2, '0') : '');
}
