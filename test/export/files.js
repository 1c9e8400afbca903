/** Gets exported files out of the browser, and reads them with code that shares nothing with the product. */
import { crc32 } from 'node:zlib';
import { PNG } from 'pngjs';

/** The bytes that `toBlob(options)` gives. */
export async function exported(diagram, options) {
  const base64 = await diagram.evaluate(async (element, options) => {
    const blob = await element.toBlob(options);
    const reader = new FileReader();
    await new Promise((resolve) => ((reader.onload = resolve), reader.readAsDataURL(blob)));
    return reader.result.split(',')[1];
  }, options);
  return Buffer.from(base64, 'base64');
}

export const exportedSvg = async (diagram, options) =>
  String(await exported(diagram, { ...options, format: 'svg' }));

/** A PNG's chunks, as `{ type, data }`. Throws at a wrong checksum. */
export function chunksOf(png) {
  const chunks = [];
  for (let start = 8; start < png.length;) {
    const end = start + 8 + png.readUInt32BE(start);
    const type = png.toString('latin1', start + 4, start + 8);
    if (crc32(png.subarray(start + 4, end)) !== png.readUInt32BE(end)) throw new Error(`Bad ${type} chunk`);
    chunks.push({ type, data: png.subarray(start + 8, end) });
    start = end + 4;
  }
  return chunks;
}

export const sizeOf = (png) => ({ width: png.readUInt32BE(16), height: png.readUInt32BE(20) });

/** For a page's head: a font that librsvg has too. */
export const INSTALLED_FONT = '<style>body { font-family: "Liberation Sans", Arial }</style>';

/** Red, green, blue and alpha of a PNG's first pixel. */
export const cornerOf = (png) => [...PNG.sync.read(png).data.subarray(0, 4)];
