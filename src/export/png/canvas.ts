import type { Platform, Size } from '../platform.js';

/** No browser goes far past these, and few programs open a larger picture. */
const LONGEST_SIDE = 32_767;
const LARGEST_AREA = 2 ** 27;

export function scaled({ width, height }: Size, scale: number): Size {
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}

export function largestScale({ width, height }: Size): number {
  return Math.min(LONGEST_SIDE / Math.max(width, height), Math.sqrt(LARGEST_AREA / (width * height)));
}

/** Safari holds on to a canvas's memory until it is shrunk. */
export function release(canvas: HTMLCanvasElement): void {
  canvas.width = canvas.height = 0;
}

/** Past its limit a canvas raises no error, and stays blank. The only test is to draw on it. */
export function canvasHolds(size: Size, platform: Platform): boolean {
  let context: CanvasRenderingContext2D | undefined;
  try {
    context = platform.createContext(size, { willReadFrequently: true })!;
    context.fillRect(size.width - 1, size.height - 1, 1, 1);
    return context.getImageData(size.width - 1, size.height - 1, 1, 1).data[3]! > 0;
  } catch {
    return false;
  } finally {
    if (context) release(context.canvas);
  }
}
