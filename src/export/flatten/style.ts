/** Turns computed styles into the presentation attributes that every SVG reader knows. */
import { toHex } from '../../shared/color.js';
import type { Platform } from '../platform.js';
import { round, type Attributes } from '../svg/xml.js';
import { familyOf } from './family.js';

/** Gives the file's own reference for a `url(#id)` of the drawing; nothing if it leads elsewhere. */
export type Refer = (value: string) => string | undefined;

/** The value, unless it is one that a reader assumes anyway. */
export function unless<T>(value: T, ...defaults: T[]): T | undefined {
  return defaults.includes(value) || value === '' ? undefined : value;
}

/** A colour as sRGB hex, with its alpha folded into an opacity. Nothing if it paints nothing. */
export function solid(
  color: string,
  opacity: number,
  { parseColor }: Platform,
): [string, number | undefined] | undefined {
  const rgba = color === 'none' ? undefined : parseColor(color);
  const alpha = round((rgba?.[3] ?? 0) * opacity, 3);
  return rgba && alpha ? [toHex(rgba), unless(alpha, 1)] : undefined;
}

function paint(
  style: CSSStyleDeclaration,
  name: 'fill' | 'stroke',
  refer: Refer,
  platform: Platform,
): Attributes | undefined {
  const value = style[name].replace(/^currentcolor$/i, style.color);
  const opacity = +style[`${name}Opacity`];
  const server = value.startsWith('context-') ? value : refer(value);
  const [color, alpha] = server ? [server, unless(opacity, 1)] : (solid(value, opacity, platform) ?? []);
  return color ? { [name]: color, [`${name}-opacity`]: alpha } : undefined;
}

export function paintOf(style: CSSStyleDeclaration, refer: Refer, platform: Platform): Attributes {
  const width = parseFloat(style.strokeWidth);
  const stroke = width ? paint(style, 'stroke', refer, platform) : undefined;
  // librsvg drops a whole list for one value that it dislikes.
  const dashes = style.strokeDasharray.match(/[\d.]+(e[+-]?\d+)?/g)?.map((dash) => round(+dash));
  return {
    fill: 'none',
    ...paint(style, 'fill', refer, platform),
    'fill-rule': unless(style.fillRule, 'nonzero'),
    'clip-rule': unless(style.clipRule, 'nonzero'),
    // Markers are sized by the width even of a stroke that is not painted.
    'stroke-width': unless(width, 1),
    ...(stroke && {
      ...stroke,
      'stroke-linecap': unless(style.strokeLinecap, 'butt'),
      'stroke-linejoin': unless(style.strokeLinejoin, 'miter'),
      'stroke-miterlimit': unless(style.strokeMiterlimit, '4'),
      'stroke-dasharray': dashes?.some(Boolean) ? dashes.join(' ') : undefined,
      'stroke-dashoffset': parseFloat(style.strokeDashoffset) || undefined,
      'paint-order': unless(style.paintOrder, 'normal'),
    }),
  };
}

/** Decorations are not inherited but are drawn through descendants. */
function decorationOf(element: Element | null, platform: Platform): string | undefined {
  for (; element && element.localName !== 'svg'; element = element.parentElement) {
    const line = /underline|line-through/.exec(platform.styleOf(element).textDecorationLine);
    if (line) return line[0];
  }
  return undefined;
}

export function fontOf(element: Element, style: CSSStyleDeclaration, platform: Platform): Attributes {
  return {
    'font-family': familyOf(style, platform),
    'font-size': parseFloat(style.fontSize),
    // librsvg takes only whole hundreds.
    'font-weight': unless(Math.min(900, Math.round(+style.fontWeight / 100) * 100 || 100), 400),
    'font-style': style.fontStyle === 'normal' && style.textTransform !== 'math-auto' ? undefined : 'italic',
    'letter-spacing': parseFloat(style.letterSpacing) || undefined,
    'text-decoration': decorationOf(element, platform),
  };
}
