/** Plane transforms as plain numbers, since `DOMMatrix` exists only in a browser. */
import type { Point } from '../geometry.js';

export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export type { Point };

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export const translation = (x: number, y = 0): Matrix => [1, 0, 0, 1, x, y];
export const scaling = (x: number, y = x): Matrix => [x, 0, 0, y, 0, 0];

/** The last is applied to a point first, as in a `transform` list. */
export function multiply(...matrices: Matrix[]): Matrix {
  return matrices.reduce(
    ([a, b, c, d, e, f], [g, h, i, j, k, l]) => [
      a * g + c * h,
      b * g + d * h,
      a * i + c * j,
      b * i + d * j,
      a * k + c * l + e,
      b * k + d * l + f,
    ],
    IDENTITY,
  );
}

export function apply([a, b, c, d, e, f]: Matrix, { x, y }: Point): Point {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

export function numbersIn(text: string | null): number[] {
  return (text?.match(/-?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/gi) ?? []).map(Number);
}

/** As much of an element as its geometry is read from. */
export type Shape = Pick<Element, 'localName' | 'getAttribute'>;

export function numberOf(element: Shape, name: string, fallback = 0): number {
  const value = parseFloat(element.getAttribute(name) ?? '');
  return Number.isNaN(value) ? fallback : value;
}

function stepOf(name: string, values: number[]): Matrix {
  const [first = NaN, second, third] = values;
  const angle = (first * Math.PI) / 180;
  const [cos, sin, tan] = [Math.cos(angle), Math.sin(angle), Math.tan(angle)];
  const [x = 0, y = 0] = [second, third];
  if (name === 'translate') return translation(first, second);
  if (name === 'scale') return scaling(first, second);
  if (name === 'rotate') return multiply(translation(x, y), [cos, sin, -sin, cos, 0, 0], translation(-x, -y));
  if (name === 'skewX') return [1, 0, tan, 1, 0, 0];
  if (name === 'skewY') return [1, tan, 0, 1, 0, 0];
  const places = name === 'matrix3d' ? [0, 1, 4, 5, 12, 13] : [0, 1, 2, 3, 4, 5];
  return places.map((place) => values[place] ?? NaN) as unknown as Matrix;
}

/** A `transform` attribute, or a computed one. As in a browser, one with a fault moves nothing. */
export function parseTransform(text: string | null): Matrix {
  if (!text || /NaN|undefined|Infinity/.test(text)) return IDENTITY;
  const steps = [...text.matchAll(/(\w+)\s*\(([^)]*)\)/g)];
  const matrix = multiply(...steps.map(([, name, values]) => stepOf(name!, numbersIn(values!))));
  return matrix.every(Number.isFinite) ? matrix : IDENTITY;
}

export const matrixOf = (element: Element): Matrix => parseTransform(element.getAttribute('transform'));

/** From an element's own coordinates to those of an ancestor, by the `transform` attributes between them. */
export function matrixTo(root: Element | null, element: Element | null): Matrix {
  return element && element !== root
    ? multiply(matrixTo(root, element.parentElement), matrixOf(element))
    : IDENTITY;
}

/** The matrix that fits a `viewBox` into a box of this size at the origin. */
export function fit(element: Element, viewBox: number[], width: number, height: number): Matrix {
  const [x = 0, y = 0, innerWidth, innerHeight] = viewBox;
  if (!innerWidth || !innerHeight) return IDENTITY;
  const rule = element.getAttribute('preserveAspectRatio') ?? '';
  let [scaleX, scaleY] = [width / innerWidth, height / innerHeight];
  if (rule !== 'none') scaleX = scaleY = Math[rule.includes('slice') ? 'max' : 'min'](scaleX, scaleY);
  const share = (axis: string): number =>
    rule.includes(`${axis}Min`) ? 0 : rule.includes(`${axis}Max`) ? 1 : 0.5;
  return multiply(
    translation((width - innerWidth * scaleX) * share('x'), (height - innerHeight * scaleY) * share('Y')),
    scaling(scaleX, scaleY),
    translation(-x, -y),
  );
}
