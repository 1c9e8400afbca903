import { toCanvas } from 'html-to-image';
import { DiagramError } from '../../shared/errors.js';
import { lazy } from '../../shared/load.js';
import { warn } from '../../shared/warn.js';
import { sourceChunks } from '../svg/embedded-source.js';
import type { Standalone } from '../svg/standalone.js';
import { t } from '../strings.js';
import { setAttributes, SVG } from '../svg/xml.js';
import { canvasHolds, largestScale, release, scaled, type Size } from './canvas.js';
import { densityChunk, withChunks } from './chunks.js';

const loadPainter = lazy(() => import('./painter.js'));
/** Pixels a side. A browser that fails at this size will not do better at a smaller one. */
const SMALLEST_RETRY = 1024;

/** A page's policy cannot be read, only tried. It is tried once, since each refusal is reported. */
const allowsDataImages = lazy(() => {
  const src = `data:image/svg+xml,<svg xmlns="${SVG}" width="1" height="1"/>`;
  return new Promise<boolean>((resolve) => {
    Object.assign(new Image(), { onload: () => resolve(true), onerror: () => resolve(false), src });
  });
});

/** WebKit draws an SVG image before the fonts and images inside it are decoded, and tells nobody. */
function drawsTooEarly({ root, fonts }: Standalone): boolean {
  return navigator.vendor.startsWith('Apple') && !!(fonts.css || root.querySelector('image'));
}

async function rasterise(file: Standalone, size: Size): Promise<HTMLCanvasElement> {
  const { root, fonts } = file;
  setAttributes(root, { ...size, preserveAspectRatio: 'none' });
  if (!fonts.missing.length && !drawsTooEarly(file) && (await allowsDataImages())) {
    // Given the fonts, the library leaves the page's style sheets alone.
    const options = { ...size, pixelRatio: 1, skipAutoScale: true, fontEmbedCSS: fonts.css };
    // It fails on a character that XML cannot hold, and on a file too long for an address.
    const canvas = await toCanvas(root as unknown as HTMLElement, options).catch(() => undefined);
    if (canvas) return canvas;
  }
  return (await loadPainter()).paint(root, size);
}

async function encode(file: Standalone, size: Size): Promise<Blob | null> {
  if (!canvasHolds(size)) return null;
  const canvas = await rasterise(file, size);
  return new Promise<Blob | null>((resolve) => canvas.toBlob(resolve)).finally(() => release(canvas));
}

export async function toPng(file: Standalone, wanted: number, source?: string): Promise<Blob> {
  for (let scale = Math.min(wanted, largestScale(file)); ; scale *= 0.7) {
    const size = scaled(file, scale);
    const png = await encode(file, size);
    if (png) {
      if (scale < wanted) {
        warn(`At scale ${wanted} the PNG is past the canvas limit. It is made at ${scale.toPrecision(2)}.`);
      }
      return withChunks(png, [densityChunk(scale), ...(source === undefined ? [] : sourceChunks(source))]);
    }
    if (Math.max(size.width, size.height) < SMALLEST_RETRY)
      throw new DiagramError('export', t('exportNoCanvas'));
  }
}
