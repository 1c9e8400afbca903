/** The geometry of a standalone SVG's elements, for a canvas. */
import { numberOf, SVG } from '../svg/xml.js';

export function numbersOf(element: Element, name: string): number[] {
  return (element.getAttribute(name)?.match(/-?[\d.]+(e[+-]?\d+)?/g) ?? []).map(Number);
}

/** Any shape as path data. */
export function pathDataOf(element: Element): string {
  const n = (name: string, fallback?: number): number => numberOf(element, name, fallback);
  switch (element.localName) {
    case 'path':
      return element.getAttribute('d') ?? '';
    case 'line':
      return `M${n('x1')} ${n('y1')}L${n('x2')} ${n('y2')}`;
    case 'polyline':
    case 'polygon':
      return `M${numbersOf(element, 'points').join(' ')}${element.localName === 'polygon' ? 'Z' : ''}`;
    case 'circle':
    case 'ellipse': {
      const [rx, ry] = [n('rx', n('r')), n('ry', n('r'))];
      const half = `a${rx} ${ry} 0 0 1`;
      return `M${n('cx') + rx} ${n('cy')}${half} ${-2 * rx} 0${half} ${2 * rx} 0Z`;
    }
    case 'rect': {
      const rx = Math.min(n('rx', n('ry')), n('width') / 2);
      const ry = Math.min(n('ry', n('rx')), n('height') / 2);
      const [across, down] = [n('width') - 2 * rx, n('height') - 2 * ry];
      const turn = (x: number, y: number): string => `a${rx} ${ry} 0 0 1 ${x * rx} ${y * ry}`;
      const sides = `h${across}${turn(1, 1)}v${down}${turn(-1, 1)}h${-across}${turn(-1, -1)}v${-down}${turn(1, -1)}`;
      return `M${n('x') + rx} ${n('y')}${sides}Z`;
    }
    default:
      return '';
  }
}

/** Points along a shape, at shares of its length; `nudge` moves each that many units onward. */
export function pointsAlong(element: Element, shares: number[], nudge = 0): DOMPoint[] {
  const path = document.createElementNS(SVG, 'path');
  path.setAttribute('d', pathDataOf(element));
  const length = path.getTotalLength();
  return length ? shares.map((share) => path.getPointAtLength(Math.max(0, share * length + nudge))) : [];
}

/** Close enough for a gradient. A shape that is not in a page has no `getBBox()`. */
export function boundsOf(element: Element): DOMRect {
  const shares = Array.from({ length: 65 }, (_, i) => i / 64);
  const points = pointsAlong(element, shares);
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return new DOMRect(x, y, Math.max(...xs) - x, Math.max(...ys) - y);
}

/** The matrix that fits a `viewBox` into a box of this size at the origin. */
export function fit(element: Element, viewBox: number[], width: number, height: number): DOMMatrix {
  const [x = 0, y = 0, innerWidth, innerHeight] = viewBox;
  if (!innerWidth || !innerHeight) return new DOMMatrix();
  const rule = element.getAttribute('preserveAspectRatio') ?? '';
  let [scaleX, scaleY] = [width / innerWidth, height / innerHeight];
  if (rule !== 'none') scaleX = scaleY = Math[rule.includes('slice') ? 'max' : 'min'](scaleX, scaleY);
  const share = (axis: string): number =>
    rule.includes(`${axis}Min`) ? 0 : rule.includes(`${axis}Max`) ? 1 : 0.5;
  return new DOMMatrix()
    .translate((width - innerWidth * scaleX) * share('x'), (height - innerHeight * scaleY) * share('Y'))
    .scale(scaleX, scaleY)
    .translate(-x, -y);
}
