/**
 * Paints a standalone SVG on a canvas, shape by shape, with the fonts that the page has loaded. It serves
 * where the SVG cannot be drawn as an image. It knows only what `flatten` writes, less masks, patterns
 * and filters, and it draws the plain form of maths.
 */
import { warn } from '../../shared/warn.js';
import { attributeMatrix } from '../flatten/geometry.js';
import { origins, warnOfImage } from '../embed/images.js';
import { fromDataUrl } from '../embed/resources.js';
import { layOutRuns, setFont } from '../svg/text-layout.js';
import { numberOf, XLINK } from '../svg/xml.js';
import { fillAndStroke, type Lookup } from './brush.js';
import { createCanvas, type Size } from './canvas.js';
import { fit, numbersOf, pathDataOf, pointsAlong } from './shapes.js';

type Context = CanvasRenderingContext2D;
type Picture = ImageBitmap | HTMLImageElement;

/** A bitmap is decoded from its bytes, which no policy forbids. An SVG needs an address. */
async function decode(element: Element): Promise<Picture | undefined> {
  const data = element.getAttributeNS(XLINK, 'href')!;
  if (!data.startsWith('data:image/svg')) return createImageBitmap(fromDataUrl(data));
  const url = origins.get(element)!;
  const image = Object.assign(new Image(), { crossOrigin: 'anonymous', src: url });
  return image.decode().then(
    () => image,
    () => void warnOfImage(url, 'It is damaged, or the Content Security Policy lacks "img-src data:".'),
  );
}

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

export async function paint(root: SVGElement, size: Size): Promise<HTMLCanvasElement> {
  const images = [...root.querySelectorAll('image')];
  const pictures = new Map<Element, Picture | undefined>(
    await Promise.all(images.map(async (image) => [image, await decode(image)] as const)),
  );
  const definitions = new Map([...root.querySelectorAll('[id]')].map((each) => [`url(#${each.id})`, each]));
  const lookup: Lookup = (element, attribute) => definitions.get(element.getAttribute(attribute) ?? '');
  if (root.querySelector('mask, pattern, filter')) {
    warn('This PNG is painted without masks, patterns and filters. See "PNG" in docs/export.md.');
  }
  const canvas = createCanvas(size);
  const context = canvas.getContext('2d')!;
  const transform = ({ a, b, c, d, e, f }: DOMMatrix): void => context.transform(a, b, c, d, e, f);
  const open = new Set<Element>();

  /** Moves into the coordinates of a nested `<svg>`, a marker or an image. */
  function enter(element: Element, matrix: DOMMatrix, width: number, height: number): void {
    if (element.getAttribute('overflow') !== 'visible')
      context.clip(new Path2D(`M0 0H${width}V${height}H0Z`));
    transform(matrix);
  }

  function paintMarker(shape: Element, end: 0 | 1): void {
    const marker = lookup(shape, end ? 'marker-end' : 'marker-start');
    const [point] = marker && !open.has(marker) ? pointsAlong(shape, [end]) : [];
    if (!marker || !point) return;
    const [near] = pointsAlong(shape, [end], end ? -0.1 : 0.1) as [DOMPoint];
    const orient = marker.getAttribute('orient') ?? '';
    const outwards = Math.atan2(point.y - near.y, point.x - near.x);
    const along = end || orient === 'auto-start-reverse' ? outwards : outwards + Math.PI;
    const scale =
      marker.getAttribute('markerUnits') === 'userSpaceOnUse' ? 1 : numberOf(shape, 'stroke-width', 1);
    const [width, height] = [numberOf(marker, 'markerWidth', 3), numberOf(marker, 'markerHeight', 3)];
    const matrix = fit(marker, numbersOf(marker, 'viewBox'), width, height);
    const tip = matrix.transformPoint({ x: numberOf(marker, 'refX'), y: numberOf(marker, 'refY') });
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
      const viewBox = picture ? [0, 0, picture.width, picture.height] : numbersOf(element, 'viewBox');
      context.translate(numberOf(element, 'x'), numberOf(element, 'y'));
      enter(element, fit(element, viewBox, width, height), width, height);
    }
    if (picture) context.drawImage(picture, 0, 0, picture.width, picture.height);
    else if (kind === 'text') paintText(context, element, lookup);
    else if (/^(svg|g|switch)$/.test(kind)) for (const child of element.children) visit(child);
    else if (element.hasAttribute('fill')) {
      const path = new Path2D(pathDataOf(element));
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
    transform(attributeMatrix(element));
    context.globalAlpha *= numberOf(element, 'opacity', 1);
    const clip = lookup(element, 'clip-path');
    if (clip && clip.getAttribute('clipPathUnits') !== 'objectBoundingBox') {
      const outline = new Path2D();
      for (const shape of clip.children)
        outline.addPath(new Path2D(pathDataOf(shape)), attributeMatrix(shape));
      context.clip(outline);
    }
    paintContent(element);
    context.restore();
  }

  visit(root);
  return canvas;
}
