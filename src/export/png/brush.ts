/** Fills and strokes on a canvas, as an element's attributes say. */
import { parseColor } from '../../shared/color.js';
import {
  apply,
  IDENTITY,
  multiply,
  numberOf,
  numbersIn,
  parseTransform,
} from '../../shared/shapes/matrix.js';
import { boundsOf, outlineOf } from '../../shared/shapes/outline.js';

type Context = CanvasRenderingContext2D;
export type Lookup = (element: Element, attribute: string) => Element | undefined;

function gradientOf(context: Context, gradient: Element, shape: Element): CanvasGradient {
  const box =
    gradient.getAttribute('gradientUnits') === 'userSpaceOnUse'
      ? undefined
      : boundsOf(outlineOf(shape).flat());
  const [, , width = 0, height = 0] = numbersIn(gradient.closest('svg')!.getAttribute('viewBox'));
  const matrix = multiply(
    box ? [box.width, 0, 0, box.height, box.x, box.y] : IDENTITY,
    parseTransform(gradient.getAttribute('gradientTransform')),
  );
  const length = (name: string, fallback: string): number => {
    const text = gradient.getAttribute(name) ?? fallback;
    const whole = box ? 1 : name.includes('y') ? height : width;
    return text.endsWith('%') ? (parseFloat(text) / 100) * whole : parseFloat(text);
  };
  const point = (x: number, y: number): [number, number] => {
    const moved = apply(matrix, { x, y });
    return [moved.x || 0, moved.y || 0];
  };

  const centre = point(length('cx', '50%'), length('cy', '50%'));
  const radius = length('r', '50%') * Math.hypot(matrix[0], matrix[1]) || 0;
  const brush =
    gradient.localName === 'radialGradient'
      ? context.createRadialGradient(...centre, 0, ...centre, radius)
      : context.createLinearGradient(
          ...point(length('x1', '0'), length('y1', '0')),
          ...point(length('x2', '100%'), length('y2', '0')),
        );
  for (const stop of gradient.children) {
    const [r, g, b] = parseColor(stop.getAttribute('stop-color') ?? '#000')!;
    const offset = Math.min(1, Math.max(0, numberOf(stop, 'offset')));
    brush.addColorStop(offset, `rgba(${r}, ${g}, ${b}, ${numberOf(stop, 'stop-opacity', 1)})`);
  }
  return brush;
}

export function fillAndStroke(
  context: Context,
  element: Element,
  lookup: Lookup,
  draw: Record<'fill' | 'stroke', () => void>,
): void {
  context.lineWidth = numberOf(element, 'stroke-width', 1);
  context.lineCap = (element.getAttribute('stroke-linecap') ?? 'butt') as CanvasLineCap;
  context.lineJoin = (element.getAttribute('stroke-linejoin') ?? 'miter') as CanvasLineJoin;
  context.miterLimit = numberOf(element, 'stroke-miterlimit', 4);
  context.setLineDash(numbersIn(element.getAttribute('stroke-dasharray')));
  context.lineDashOffset = numberOf(element, 'stroke-dashoffset');

  const alpha = context.globalAlpha;
  const strokeFirst = element.getAttribute('paint-order')?.startsWith('stroke');
  for (const name of strokeFirst ? (['stroke', 'fill'] as const) : (['fill', 'stroke'] as const)) {
    const value = element.getAttribute(name) ?? '';
    const server = lookup(element, name);
    const brush = server?.localName.endsWith('Gradient')
      ? gradientOf(context, server, element)
      : value.startsWith('#') && value;
    if (!brush) continue;
    context[`${name}Style`] = brush;
    context.globalAlpha = alpha * numberOf(element, `${name}-opacity`, 1);
    draw[name]();
  }
  context.globalAlpha = alpha;
}
