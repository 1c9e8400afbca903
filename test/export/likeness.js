/**
 * Whether two pictures of a diagram show the same things.
 *
 * A share of equal pixels would pass a picture with no text, since most of a diagram is background.
 * So each pixel must find its colour within a small reach in the other picture, which forgives
 * anti-aliasing and a glyph that sits a pixel aside, and the pictures are judged by their worst patch:
 * one lost word, line or arrowhead fails, however large the diagram.
 */
import { execFileSync } from 'node:child_process';
import { createCanvas, Image } from '@napi-rs/canvas';

/** All lengths are pixels of a 2x picture. */
const REACH = 3;
const PATCH = 24;
/** The difference in a channel, of 255, that is put down to anti-aliasing. */
const TOLERANCE = 48;
/** Unmatched pixels in one patch. A thin line that crosses the patch has 48. */
const MOST_UNMATCHED = 30;

/** A PNG's pixels, laid over white. */
function opaque(png) {
  const image = Object.assign(new Image(), { src: png });
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.fillStyle = '#fff';
  context.fillRect(0, 0, image.width, image.height);
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

/** Whether `value` lies among the values around a pixel. */
function occursNear(data, channel, width, height, x, y, value) {
  let low = 255;
  let high = 0;
  for (let row = Math.max(0, y - REACH); row <= Math.min(height - 1, y + REACH); row++) {
    for (let column = Math.max(0, x - REACH); column <= Math.min(width - 1, x + REACH); column++) {
      const near = data[(row * width + column) * 4 + channel];
      low = Math.min(low, near);
      high = Math.max(high, near);
    }
  }
  return value >= low - TOLERANCE && value <= high + TOLERANCE;
}

/** Compares two PNG files of one size. `worst` counts the unmatched pixels of the worst patch. */
export function compare(first, second) {
  const pictures = [first, second].map(opaque);
  const [{ width, height }, other] = pictures;
  if (width !== other.width || height !== other.height) {
    return {
      alike: false,
      worst: Infinity,
      reason: `${width}x${height} against ${other.width}x${other.height}`,
    };
  }
  const [a, b] = pictures.map(({ data }) => data);
  const [wholeA, wholeB] = [a, b].map(
    (data) => new Uint32Array(data.buffer, data.byteOffset, width * height),
  );
  if (wholeA.every((pixel) => pixel === wholeA[0])) {
    return { alike: false, worst: Infinity, reason: 'blank' };
  }

  // Patches overlap by half, so that nothing hides on a border.
  const cell = PATCH / 2;
  const columns = Math.ceil(width / cell) + 1;
  const cells = new Uint16Array(columns * (Math.ceil(height / cell) + 1));
  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0; x < width; x++, i += 4) {
      if (wholeA[i / 4] === wholeB[i / 4]) continue;
      for (let channel = 0; channel < 3; channel++) {
        const p = a[i + channel];
        const q = b[i + channel];
        if (Math.abs(p - q) <= TOLERANCE) continue;
        if (occursNear(b, channel, width, height, x, y, p) && occursNear(a, channel, width, height, x, y, q))
          continue;
        cells[Math.floor(y / cell) * columns + Math.floor(x / cell)]++;
        break;
      }
    }
  }
  let [worst, at] = [0, 0];
  for (let i = 0; i + columns + 1 < cells.length; i++) {
    const count = cells[i] + cells[i + 1] + cells[i + columns] + cells[i + columns + 1];
    if (count > worst) [worst, at] = [count, i];
  }
  if (worst <= MOST_UNMATCHED) return { alike: true, worst };
  const place = `${(at % columns) * cell},${Math.floor(at / columns) * cell}`;
  return { alike: false, worst, reason: `${worst} pixels differ in the patch at ${place}` };
}

/** An SVG as librsvg draws it. */
export function rsvg(svg, { width, height } = {}) {
  const size = width ? ['--width', width, '--height', height].map(String) : [];
  return execFileSync('rsvg-convert', size, { input: svg, maxBuffer: 2 ** 30, stdio: 'pipe' });
}

/** Compares librsvg's picture of an exported SVG with the exported 2x PNG. */
export function likeness(svg, png) {
  let rendered;
  try {
    rendered = rsvg(svg, { width: png.readUInt32BE(16), height: png.readUInt32BE(20) });
  } catch (error) {
    return { alike: false, worst: Infinity, reason: `rsvg-convert: ${error.stderr ?? error.message}` };
  }
  return { ...compare(png, rendered), rendered };
}
