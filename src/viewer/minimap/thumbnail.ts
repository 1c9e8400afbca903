import { LABELS } from '../dom/labels.js';

const SHAPES = `:is(path, rect, circle, ellipse, polygon, polyline, line, ${LABELS}):not(:is(defs, marker, symbol, clipPath, foreignObject, svg > .marks) *)`;

function outlineOf(shape: SVGGraphicsElement): Path2D {
  const path = new Path2D(shape.getAttribute('d') ?? undefined);
  if (shape.localName === 'line') {
    const { x1, y1, x2, y2 } = shape as SVGLineElement;
    path.moveTo(x1.baseVal.value, y1.baseVal.value);
    path.lineTo(x2.baseVal.value, y2.baseVal.value);
  } else if ('points' in shape) {
    for (const { x, y } of (shape as SVGPolygonElement).points) path.lineTo(x, y);
    if (shape.localName === 'polygon') path.closePath();
  } else if (shape.localName !== 'path') {
    const { x, y, width, height } = shape.getBBox();
    if (shape.matches(LABELS)) path.rect(x, y + height * 0.3, width, height * 0.4);
    else if (shape.localName === 'rect') path.rect(x, y, width, height);
    else path.ellipse(x + width / 2, y + height / 2, width / 2, height / 2, 0, 0, 7);
  }
  return path;
}

/**
 * Paints a likeness of a drawing, `scale` pixels to each of its own, with bars for text. A copy of the
 * `svg` would double the page's elements, and at this size its lines would fade to nothing.
 */
export function paintThumbnail(
  svg: SVGSVGElement,
  context: CanvasRenderingContext2D,
  scale: number,
  ink: string,
): void {
  const { x, y } = svg.viewBox.baseVal;
  const fromScreen = svg.getScreenCTM()?.inverse();
  if (!fromScreen) return;
  const toCanvas = new DOMMatrix().scale(scale).translate(-x, -y).multiply(fromScreen);
  for (const shape of svg.querySelectorAll<SVGGraphicsElement>(SHAPES)) {
    const { fill, fillOpacity, stroke, strokeWidth, visibility } = getComputedStyle(shape);
    const matrix = shape.getScreenCTM();
    if (visibility !== 'visible' || !matrix) continue;
    const isText = shape.matches(LABELS);
    const path = outlineOf(shape);
    context.setTransform(toCanvas.multiply(matrix));
    context.globalAlpha = isText ? 0.35 : +fillOpacity;
    if (isText || !/^(none|url)/.test(fill)) {
      context.fillStyle = isText ? ink : fill;
      context.fill(path);
    }
    if (!isText && stroke !== 'none' && parseFloat(strokeWidth)) {
      context.globalAlpha = 1;
      context.strokeStyle = stroke.startsWith('url') ? ink : stroke;
      context.lineWidth = Math.max(parseFloat(strokeWidth), (0.4 * devicePixelRatio) / scale);
      context.stroke(path);
    }
  }
  context.resetTransform();
  context.globalAlpha = 1;
}
