import { contrast, type Rgba } from '../../shared/color.js';

const SIDE = 24;
/** Beyond this contrast with its own mean, a part of the picture would swallow lines and labels. */
const EVEN = 1.8;
const PIXELS = SIDE * SIDE;

export interface Picture {
  mean: Rgba;
  even: boolean;
}

/** The colour of a picture laid over `base`. Undefined when it cannot be read: missing, or of another origin. */
export async function samplePicture(
  url: string,
  base: string,
  opacity: number,
): Promise<Picture | undefined> {
  try {
    const image = Object.assign(new Image(), { src: url });
    await image.decode();
    const canvas = new OffscreenCanvas(SIDE, SIDE).getContext('2d', { willReadFrequently: true })!;
    canvas.fillStyle = base;
    canvas.fillRect(0, 0, SIDE, SIDE);
    canvas.globalAlpha = opacity;
    canvas.drawImage(image, 0, 0, SIDE, SIDE);
    const { data } = canvas.getImageData(0, 0, SIDE, SIDE);
    const pixels = Array.from({ length: PIXELS }, (_, i): Rgba => [
      data[i * 4]!,
      data[i * 4 + 1]!,
      data[i * 4 + 2]!,
      1,
    ]);
    const average = (channel: number): number =>
      pixels.reduce((sum, pixel) => sum + pixel[channel]!, 0) / PIXELS;
    const mean: Rgba = [average(0), average(1), average(2), 1];
    return { mean, even: pixels.filter((pixel) => contrast(pixel, mean) > EVEN).length < PIXELS / 20 };
  } catch {
    return undefined;
  }
}
