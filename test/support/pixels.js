import { createCanvas, loadImage } from '@napi-rs/canvas';

/** A PNG's `{ data, width, height }`, four bytes a pixel. Skia decodes in a quarter of pngjs's time. */
export async function pixelsOf(png) {
  const image = await loadImage(png);
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}
