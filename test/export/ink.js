/** A red word in a web font that looks like no installed one, and a way to find red in a picture. */
import { PNG } from 'pngjs';

export const FONT_URL = '/node_modules/@fontsource/pacifico/files/pacifico-latin-400-normal.woff2';
export const WEB_FONT_CSS = `@font-face { font-family: Brush; src: url(${FONT_URL}) format("woff2") }
  body { font-family: Brush, monospace }`;

const text = 'Jigglypuff';
export const WORD = { text, source: `flowchart LR\n  a[${text}]\n  style a color:#f00,fill:#fff` };

/** The box around a PNG's red pixels; its width is not a number when there are none. */
export function inkOf(png) {
  const { data, width } = PNG.sync.read(png);
  let [left, top, right, bottom] = [Infinity, Infinity, NaN, NaN];
  for (let i = 0; i < data.length; i += 4) {
    if (data[i] - Math.max(data[i + 1], data[i + 2]) < 110) continue;
    const [x, y] = [(i / 4) % width, Math.floor(i / 4 / width)];
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right || 0, x), y];
  }
  return { left, top, width: right - left + 1, height: bottom - top + 1 };
}

/** A PNG file, 40 pixels square. */
export function redSquare() {
  const picture = new PNG({ width: 40, height: 40 });
  picture.data.fill(Buffer.from([255, 0, 0, 255]));
  return PNG.sync.write(picture);
}
