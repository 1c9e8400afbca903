import type { Platform } from '../platform.js';
import type { Box } from '../../shared/shapes/outline.js';
import { forBrowsers, HTML, round, type Create } from '../svg/xml.js';
import { solid } from './style.js';

const MATHML = 'http://www.w3.org/1998/Math/MathML';
/** Attributes that could run code, load something or be referred to. */
const UNWANTED_ATTRIBUTE = /^(on|data-)|:|^(href|src|style|class|id|xmlns)$/;

function copy(element: Element, create: Create): SVGElement {
  const attributes = [...element.attributes].filter(({ name }) => !UNWANTED_ATTRIBUTE.test(name));
  const children = [...element.childNodes].flatMap<Node | string>((child) => {
    if (child instanceof Text) return child.data;
    return child instanceof MathMLElement && !/^(annotation|script|mglyph)/.test(child.localName)
      ? copy(child, create)
      : [];
  });
  const values = Object.fromEntries(attributes.map(({ name, value }) => [name, value]));
  return create(element.localName, values, children, MATHML);
}

/** A formula as MathML for browsers, and as `plain` shapes and text for every other reader. */
export function withMathML(math: Element, box: Box, plain: SVGElement[], platform: Platform): SVGElement {
  const { create } = platform;
  const { color, fontSize, fontFamily } = getComputedStyle(math);
  const formula = copy(math, create);
  Object.assign(formula.style, { fontFamily, fontSize, color: solid(color, 1, platform)?.[0] });
  const centred = create('div', {}, [formula], HTML);
  centred.style.cssText = 'display: flex; align-items: center; justify-content: center; height: 100%';
  return forBrowsers(create('foreignObject', { ...box, overflow: 'visible' }, [centred]), plain, create);
}

/** The strokes that MathML draws itself: the bar of a fraction, the radical of a root. */
export function mathsRules(
  element: Element,
  boxOf: (part: Element) => Box,
  platform: Platform,
): SVGElement[] {
  const [first, second] = /^m(frac|sqrt|root)$/.test(element.localName)
    ? [...element.children].map(boxOf)
    : [];
  if (!first || parseFloat(element.getAttribute('linethickness') ?? '1') === 0) return [];
  const { x, y, width, height } = boxOf(element);
  const { color, fontSize } = getComputedStyle(element);
  const em = parseFloat(fontSize);
  const bar = second ? (first.y + first.height + second.y) / 2 : y;
  const points =
    element.localName === 'mfrac'
      ? [x + 1, bar, x + width - 1, bar]
      : [
          first.x - em * 0.6,
          y + height * 0.6,
          first.x - em * 0.35,
          y + height,
          first.x,
          y + 1,
          x + width,
          y + 1,
        ];
  const stroke = { fill: 'none', stroke: solid(color, 1, platform)?.[0], 'stroke-width': em / 18 };
  return [platform.create('polyline', { points: points.map((value) => round(value)).join(' '), ...stroke })];
}
