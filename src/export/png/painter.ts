/**
 * Paints a standalone SVG on a canvas, shape by shape. It serves where the SVG cannot be drawn as an
 * image: on some pages, and in Node. It knows only what `flatten` writes, less masks, patterns and
 * filters, and it draws the plain form of maths.
 */
import type { Platform } from '../platform.js';
import {
  apply,
  fit,
  matrixOf,
  numberOf,
  numbersIn,
  type Matrix,
  type Point,
} from '../../shared/shapes/matrix.js';
import { outlineOf, pathDataOf, pointsAlong } from '../../shared/shapes/outline.js';
import { layOutRuns, setFont } from '../svg/text-layout.js';
import { warning } from '../warnings.js';
import { fillAndStroke, type Lookup } from './brush.js';

type Context = CanvasRenderingContext2D;
export type Picture = ImageBitmap | HTMLImageElement;

const viewBoxOf = (element: Element): number[] => numbersIn(element.getAttribute('viewBox'));

function paintText(context: Context, text: Element, lookup: Lookup): void {
  context.direction = text.getAttribute('direction') === 'rtl' ? 'rtl' : 'ltr';
  context.textAlign = 'left';
  for (const { run, x, y, width } of layOutRuns(context, text)) {
    setFont(context, run);
    const size = numberOf(run, 'font-size');
    const decoration = run.getAttribute('text-decoration');
    fillAndStroke(context, run, lookup, {
      fill() {
        context.fillText(run.textContent, x, y);
        if (decoration)
          context.fillRect(x, y + size * (decoration === 'underline' ? 0.1 : -0.3), width, size / 14);
      },
      stroke: () => context.strokeText(run.textContent, x, y),
    });
  }
}

/** Fills the root's `width` and `height`. `decode` gives the picture of an `<image>`, if it has one. */
export async function paint(
  context: Context,
  root: SVGElement,
  decode: (image: Element) => Promise<Picture | undefined>,
  platform: Platform,
): Promise<void> {
  const images = [...root.querySelectorAll('image')];
  const pictures = new Map<Element, Picture | undefined>(
    await Promise.all(images.map(async (image) => [image, await decode(image)] as const)),
  );
  const definitions = new Map([...root.querySelectorAll('[id]')].map((each) => [`url(#${each.id})`, each]));
  const lookup: Lookup = (element, attribute) => definitions.get(element.getAttribute(attribute) ?? '');
  if (root.querySelector('mask, pattern, filter')) {
    platform.warn(warning('effectsLeftOut'));
  }
  const open = new Set<Element>();

  /** Moves into the coordinates of a nested `<svg>`, a marker or an image. */
  function enter(element: Element, matrix: Matrix, width: number, height: number): void {
    if (element.getAttribute('overflow') !== 'visible')
      context.clip(platform.createPath(`M0 0H${width}V${height}H0Z`));
    context.transform(...matrix);
  }

  function paintMarker(shape: Element, end: 0 | 1): void {
    const marker = lookup(shape, end ? 'marker-end' : 'marker-start');
    const outline = marker && !open.has(marker) ? outlineOf(shape) : [];
    const [point] = pointsAlong(outline, [end]);
    if (!marker || !point) return;
    const [near] = pointsAlong(outline, [end], end ? -0.1 : 0.1) as [Point];
    const orient = marker.getAttribute('orient') ?? '';
    const outwards = Math.atan2(point.y - near.y, point.x - near.x);
    const along = end || orient === 'auto-start-reverse' ? outwards : outwards + Math.PI;
    const scale =
      marker.getAttribute('markerUnits') === 'userSpaceOnUse' ? 1 : numberOf(shape, 'stroke-width', 1);
    const [width, height] = [numberOf(marker, 'markerWidth', 3), numberOf(marker, 'markerHeight', 3)];
    const matrix = fit(marker, viewBoxOf(marker), width, height);
    const tip = apply(matrix, { x: numberOf(marker, 'refX'), y: numberOf(marker, 'refY') });
    context.save();
    context.translate(point.x, point.y);
    context.rotate(orient.startsWith('auto') ? along : (numberOf(marker, 'orient') * Math.PI) / 180);
    context.scale(scale, scale);
    context.translate(-tip.x, -tip.y);
    enter(marker, matrix, width, height);
    open.add(marker);
    for (const child of marker.children) visit(child);
    open.delete(marker);
    context.restore();
  }

  function paintContent(element: Element): void {
    const kind = element.localName;
    const picture = pictures.get(element);
    if (kind === 'svg' || picture) {
      const [width, height] = [numberOf(element, 'width'), numberOf(element, 'height')];
      const viewBox = picture ? [0, 0, picture.width, picture.height] : viewBoxOf(element);
      context.translate(numberOf(element, 'x'), numberOf(element, 'y'));
      enter(element, fit(element, viewBox, width, height), width, height);
    }
    if (picture) context.drawImage(picture, 0, 0, picture.width, picture.height);
    else if (kind === 'text') paintText(context, element, lookup);
    else if (/^(svg|g|switch)$/.test(kind)) for (const child of element.children) visit(child);
    else if (element.hasAttribute('fill')) {
      const path = platform.createPath(pathDataOf(element));
      fillAndStroke(context, element, lookup, {
        fill: () => context.fill(path, (element.getAttribute('fill-rule') ?? 'nonzero') as CanvasFillRule),
        stroke: () => context.stroke(path),
      });
      paintMarker(element, 0);
      paintMarker(element, 1);
    }
  }

  function visit(element: Element): void {
    context.save();
    context.transform(...matrixOf(element));
    context.globalAlpha *= numberOf(element, 'opacity', 1);
    const clip = lookup(element, 'clip-path');
    if (clip && clip.getAttribute('clipPathUnits') !== 'objectBoundingBox') {
      const outline = platform.createPath();
      for (const shape of clip.children) {
        const [a, b, c, d, e, f] = matrixOf(shape);
        outline.addPath(platform.createPath(pathDataOf(shape)), { a, b, c, d, e, f });
      }
      context.clip(outline);
    }
    paintContent(element);
    context.restore();
  }

  visit(root);
}
