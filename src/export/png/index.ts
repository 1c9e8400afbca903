import { toCanvas } from 'html-to-image';
import { lazy } from '../../shared/async/load.js';
import type { Fonts } from '../embed/fonts.js';
import { decodeImage } from '../embed/images.js';
import type { Platform, Size } from '../platform.js';
import type { Standalone } from '../svg/standalone.js';
import { SVG } from '../svg/xml.js';
import { canvasHolds, release } from './canvas.js';
import { pngParts } from './file.js';

const loadPainter = lazy(() => import('./painter.js'));

/** A page's policy cannot be read, only tried. It is tried once, since each refusal is reported. */
const allowsDataImages = lazy(() => {
  const src = `data:image/svg+xml,<svg xmlns="${SVG}" width="1" height="1"/>`;
  return new Promise<boolean>((resolve) => {
    Object.assign(new Image(), { onload: () => resolve(true), onerror: () => resolve(false), src });
  });
});

/** WebKit draws an SVG image before the fonts and images inside it are decoded, and tells nobody. */
function drawsTooEarly(root: Element, fonts: Fonts): boolean {
  return navigator.vendor.startsWith('Apple') && !!(fonts.css || root.querySelector('image'));
}

async function rasterise(
  root: SVGElement,
  fonts: Fonts,
  size: Size,
  platform: Platform,
): Promise<HTMLCanvasElement> {
  if (!fonts.missing.length && !drawsTooEarly(root, fonts) && (await allowsDataImages())) {
    // Given the fonts, the library leaves the page's style sheets alone.
    const options = { ...size, pixelRatio: 1, skipAutoScale: true, fontEmbedCSS: fonts.css };
    // It fails on a character that XML cannot hold, and on a file too long for an address.
    const canvas = await toCanvas(root as unknown as HTMLElement, options).catch(() => undefined);
    if (canvas) return canvas;
  }
  const context = platform.createContext(size)!;
  await (await loadPainter()).paint(context, root, (image) => decodeImage(image, platform), platform);
  return context.canvas;
}

export async function toPng(
  file: Standalone,
  fonts: Fonts,
  scale: number,
  source: string | undefined,
  platform: Platform,
): Promise<Blob> {
  const parts = await pngParts(file, scale, source, platform.warn, async (size) => {
    if (!canvasHolds(size, platform)) return undefined;
    const canvas = await rasterise(file.root, fonts, size, platform);
    const png = await new Promise<Blob | null>((done) => canvas.toBlob(done)).finally(() => release(canvas));
    return png ? new Uint8Array(await png.arrayBuffer()) : undefined;
  });
  return new Blob(parts as BlobPart[], { type: 'image/png' });
}
