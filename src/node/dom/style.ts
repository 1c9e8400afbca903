/** Computed styles for a drawing that has attributes and inline styles, but no style sheet. */
import { numbersIn } from '../../shared/shapes/matrix.js';
import { parseColor } from '../../shared/css-color.js';
import type { ElementNode } from './element.js';

/** The computed form of a value; nothing if a browser would drop it as invalid. */
type Read = (value: string, element: ElementNode) => string | undefined;

const VARIABLE = /var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\((?:[^()]|\([^()]*\))*\))*))?\)/g;
/** Past this many levels, variables are taken to refer to each other in a circle. */
const DEEPEST_VARIABLE = 6;
const PIXELS: Record<string, number> = {
  '': 1,
  px: 1,
  pt: 4 / 3,
  pc: 16,
  rem: 16,
  in: 96,
  cm: 37.8,
  mm: 3.78,
};
const SIZES = new Map(
  Object.entries({
    'xx-small': '9px',
    'x-small': '10px',
    small: '13px',
    medium: '16px',
    large: '18px',
    'x-large': '24px',
    'xx-large': '32px',
    smaller: '83.333%',
    larger: '120%',
  }),
);
const WEIGHTS = new Map(Object.entries({ normal: '400', bold: '700', bolder: '700', lighter: '100' }));

/** `em` and `whole` give what a relative length is relative to. */
function pixelsOf(value: string, em: () => number, whole = em): number | undefined {
  const [, number, unit = ''] = /^([-+]?[\d.]+(?:e[-+]?\d+)?)([a-z%]*)$/.exec(value.toLowerCase()) ?? [];
  const size = unit === 'em' ? em() : unit === 'ex' ? em() / 2 : unit === '%' ? whole() / 100 : PIXELS[unit];
  const pixels = Number(number) * size!;
  return Number.isFinite(pixels) ? pixels : undefined;
}

const emOf = (element: ElementNode | null) => (): number => parseFloat(computed(element, 'font-size'));
const withUnit = (pixels: number | undefined): string | undefined =>
  pixels === undefined ? undefined : `${pixels}px`;

const any: Read = (value) => value;
const oneOf =
  (words: string): Read =>
  (value) =>
    words.split(' ').find((word) => word === value.toLowerCase());
const length: Read = (value, element) => withUnit(pixelsOf(value, emOf(element)));
const fontSize: Read = (value, element) =>
  withUnit(pixelsOf(SIZES.get(value) ?? value, emOf(element.parentElement)));
const weight: Read = (value) => WEIGHTS.get(value.toLowerCase()) ?? (+value >= 1 ? value : undefined);
const family: Read = (value) => value.replaceAll("'", '"').replace(/\s*,\s*/g, ', ');
const reference: Read = (value) => /^url\(.*?\)|^none$/.exec(value)?.[0];
const dashes: Read = (value) => (/^(none|[\d\s.,]|px)+$/.test(value) ? value : undefined);
const share: Read = (value) => {
  const number = Number(value.replace(/%$/, 'e-2'));
  return Number.isNaN(number) ? undefined : String(Math.min(1, Math.max(0, number)));
};
const color: Read = (value) => {
  const rgba = parseColor(value);
  return rgba && `rgba(${rgba.join(', ')})`;
};
const paint: Read = (value, element) =>
  /^(currentcolor|context-\w+)$/i.test(value)
    ? value.toLowerCase()
    : (reference(value, element) ?? color(value, element));

const INHERITED: Record<string, [initial: string, read: Read]> = {
  color: ['rgb(0, 0, 0)', color],
  fill: ['rgb(0, 0, 0)', paint],
  'fill-opacity': ['1', share],
  'fill-rule': ['nonzero', oneOf('nonzero evenodd')],
  'clip-rule': ['nonzero', oneOf('nonzero evenodd')],
  stroke: ['none', paint],
  'stroke-opacity': ['1', share],
  'stroke-width': ['1px', length],
  'stroke-dasharray': ['none', dashes],
  'stroke-dashoffset': ['0px', length],
  'stroke-linecap': ['butt', oneOf('butt round square')],
  'stroke-linejoin': ['miter', oneOf('miter round bevel')],
  'stroke-miterlimit': ['4', any],
  'paint-order': ['normal', any],
  'marker-start': ['none', reference],
  'marker-mid': ['none', reference],
  'marker-end': ['none', reference],
  'font-family': ['sans-serif', family],
  'font-size': ['16px', fontSize],
  'font-weight': ['400', weight],
  'font-style': ['normal', oneOf('normal italic oblique')],
  'letter-spacing': ['normal', length],
  'text-anchor': ['start', oneOf('start middle end')],
  'text-transform': ['none', any],
  'dominant-baseline': ['auto', any],
  'white-space': ['normal', any],
  direction: ['ltr', oneOf('ltr rtl')],
  visibility: ['visible', oneOf('visible hidden collapse')],
};

const PROPERTIES: typeof INHERITED = {
  ...INHERITED,
  display: ['inline', any],
  opacity: ['1', share],
  overflow: ['hidden', any],
  'clip-path': ['none', reference],
  mask: ['none', reference],
  'mask-image': ['none', reference],
  filter: ['none', reference],
  'stop-color': ['rgb(0, 0, 0)', paint],
  'stop-opacity': ['1', share],
  'text-decoration-line': ['none', any],
  'alignment-baseline': ['auto', any],
  rx: ['auto', length],
  ry: ['auto', length],
  // Only the attribute moves a shape here.
  transform: ['none', () => undefined],
  'transform-origin': ['0px 0px', () => undefined],
};

function variableOf(element: ElementNode | null, name: string): string {
  return element ? element.style.getPropertyValue(name) || variableOf(element.parentElement, name) : '';
}

function substituted(value: string, element: ElementNode, depth = 0): string {
  if (depth > DEEPEST_VARIABLE || !value.includes('var(')) return value;
  return value.replace(VARIABLE, (_, name: string, fallback = '') =>
    substituted(variableOf(element, name) || fallback.trim(), element, depth + 1),
  );
}

/** What an element says about a property, the strongest first. */
function declared(element: ElementNode, name: string): string[] {
  const written = name === 'text-decoration-line' ? 'text-decoration' : name;
  const inFont = name === 'font-size' && /[\d.]+px/.exec(element.style.getPropertyValue('font'))?.[0];
  const weakest = inFont || element.getAttribute(written)?.trim();
  return weakest ? [...element.style.valuesOf(written), weakest] : element.style.valuesOf(written);
}

function cascaded(element: ElementNode | null, name: string): string {
  const [initial, read] = PROPERTIES[name] ?? ['', () => undefined];
  if (!element) return initial;
  for (const value of declared(element, name)) {
    if (value === 'inherit') return cascaded(element.parentElement, name);
    const plain = substituted(value, element);
    const result = plain && read(plain, element);
    if (result) return result;
  }
  return name in INHERITED ? cascaded(element.parentElement, name) : initial;
}

function computed(element: ElementNode | null, name: string): string {
  const value = cascaded(element, name);
  return value === 'currentcolor' ? cascaded(element, 'color') : value;
}

/** Live, as a browser's is. */
class ComputedStyle {
  constructor(private readonly element: ElementNode) {}

  getPropertyValue(name: string): string {
    return computed(this.element, name);
  }
}

for (const name of Object.keys(PROPERTIES)) {
  const camelCase = name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  Object.defineProperty(ComputedStyle.prototype, camelCase, {
    get(this: ComputedStyle) {
      return this.getPropertyValue(name);
    },
  });
}

export const styleOf = (element: Element): CSSStyleDeclaration =>
  new ComputedStyle(element as unknown as ElementNode) as unknown as CSSStyleDeclaration;

/** The width or height that a percentage refers to. */
function viewportSide(element: Element, side: 'width' | 'height'): number {
  const svg = element.parentElement?.closest('svg');
  if (!svg) return 0;
  return numbersIn(svg.getAttribute('viewBox'))[side === 'width' ? 2 : 3] ?? lengthOf(svg, side) ?? 0;
}

export function lengthOf(element: Element, name: string): number | undefined {
  const fills = element.localName === 'svg' && /^(width|height)$/.test(name);
  const first = element.getAttribute(name)?.match(/[^\s,]+/)?.[0] ?? (fills ? '100%' : '');
  const whole = (): number => viewportSide(element, /y|height/.test(name) ? 'height' : 'width');
  return first ? pixelsOf(first, emOf(element as unknown as ElementNode), whole) : undefined;
}
