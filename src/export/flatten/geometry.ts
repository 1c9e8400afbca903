import type { Platform } from '../platform.js';
import { matrixOf, multiply, parseTransform, translation } from '../../shared/shapes/matrix.js';
import { round, type Attributes } from '../svg/xml.js';
import { unless } from './style.js';

const BOX = ['x', 'y', 'width', 'height'];
const LENGTHS: Record<string, string[]> = {
  rect: [...BOX, 'rx', 'ry'],
  circle: ['cx', 'cy', 'r'],
  ellipse: ['cx', 'cy', 'rx', 'ry'],
  line: ['x1', 'y1', 'x2', 'y2'],
  image: BOX,
  svg: BOX,
};

export const SHAPES = /^(rect|circle|ellipse|line|path|polygon|polyline)$/;

/** A length in user units. CSS wins over the attribute, as it does on screen. */
function lengthOf(
  element: Element,
  style: CSSStyleDeclaration,
  name: string,
  platform: Platform,
): number | undefined {
  const css = element.localName === 'svg' ? '' : style.getPropertyValue(name);
  if (css.endsWith('px') && parseFloat(css)) return parseFloat(css);
  if (!element.hasAttribute(name) && element.localName !== 'svg') return undefined;
  return platform.lengthOf(element, name);
}

function shorten(numbers: string | null): string | undefined {
  return numbers?.replace(/(?<![\d.])\d+\.\d{4,}(?![\d.e])/g, (number) => (+number).toFixed(3));
}

export function geometryOf(element: Element, style: CSSStyleDeclaration, platform: Platform): Attributes {
  const kind = element.localName;
  if (kind === 'path') return { d: shorten(element.getAttribute('d')) };
  if (kind.startsWith('poly')) return { points: shorten(element.getAttribute('points')) };
  return {
    ...Object.fromEntries(LENGTHS[kind]!.map((name) => [name, lengthOf(element, style, name, platform)])),
    ...(/^(svg|image)$/.test(kind) && viewportOf(element)),
  };
}

export function viewportOf(element: Element): Attributes {
  return {
    viewBox: element.getAttribute('viewBox') ?? undefined,
    preserveAspectRatio: element.getAttribute('preserveAspectRatio') ?? undefined,
  };
}

/** The element's transform, whether CSS or the attribute sets it, with its origin folded in. */
export function transformOf(element: Element, style: CSSStyleDeclaration): string | undefined {
  const fromCss = style.transform.startsWith('matrix');
  if (!fromCss && !element.hasAttribute('transform')) return undefined;
  let [x = 0, y = 0] = style.transformOrigin.split(' ').map((length) => parseFloat(length) || 0);
  if (style.transformBox === 'fill-box') {
    const box = (element as SVGGraphicsElement).getBBox();
    x += box.x;
    y += box.y;
  }
  const own = fromCss ? parseTransform(style.transform) : matrixOf(element);
  const [a, b, c, d, e, f] = multiply(translation(x, y), own, translation(-x, -y));
  const linear = [a, b, c, d].map((value) => round(value, 5)).join(' ');
  const shift = `${round(e)} ${round(f)}`;
  return linear === '1 0 0 1'
    ? unless(`translate(${shift})`, 'translate(0 0)')
    : `matrix(${linear} ${shift})`;
}
