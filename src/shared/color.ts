export type Scheme = 'light' | 'dark';

/** Red, green and blue from 0 to 255, and alpha from 0 to 1. */
export type Rgba = readonly [number, number, number, number];

export const WHITE: Rgba = [255, 255, 255, 1];
export const BLACK: Rgba = [0, 0, 0, 1];

export type ParseColor = (text: string) => Rgba | undefined;

let pixel: CanvasRenderingContext2D | null;

/** Reads any absolute CSS colour as sRGB. Hex and `rgb()` need no browser. */
export function parseColor(text: string): Rgba | undefined {
  const rgb = /^rgba?\(([\d.]+), ([\d.]+), ([\d.]+)(?:, ([\d.]+))?\)$/.exec(text);
  if (rgb) return [+rgb[1]!, +rgb[2]!, +rgb[3]!, +(rgb[4] ?? 1)];
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text)) {
    const pairs = (text.length < 6 ? text.replace(/\w/g, '$&$&') : text).match(/\w\w/g)!;
    const [r, g, b, a = 255] = pairs.map((pair) => parseInt(pair, 16));
    return [r!, g!, b!, a / 255];
  }
  if (text === 'none' || !globalThis.CSS?.supports('color', text)) return undefined;
  pixel ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  if (!pixel) return undefined;
  pixel.clearRect(0, 0, 1, 1);
  pixel.fillStyle = text;
  pixel.fillRect(0, 0, 1, 1);
  const [r, g, b, a] = pixel.getImageData(0, 0, 1, 1).data;
  return [r!, g!, b!, a! / 255];
}

/** `#rrggbb`; alpha is dropped. */
export function toHex(color: Rgba): string {
  const channels = color.slice(0, 3).map((channel) => Math.round(channel).toString(16).padStart(2, '0'));
  return `#${channels.join('')}`;
}

/** The opaque colour that lies `amount` of the way from `from` to `to`. */
export function mix(from: Rgba, to: Rgba, amount: number): Rgba {
  const channel = (i: 0 | 1 | 2): number => Math.round(from[i] + (to[i] - from[i]) * amount);
  return [channel(0), channel(1), channel(2), 1];
}

/** What `top` looks like over the opaque `bottom`. */
export function over(top: Rgba, bottom: Rgba): Rgba {
  return mix(bottom, top, top[3]);
}

const LINEAR = Array.from({ length: 256 }, (_, channel) =>
  channel <= 10 ? channel / 3294.6 : ((channel / 255 + 0.055) / 1.055) ** 2.4,
);

function luminance([r, g, b]: Rgba): number {
  return 0.2126 * LINEAR[r | 0]! + 0.7152 * LINEAR[g | 0]! + 0.0722 * LINEAR[b | 0]!;
}

/** The WCAG contrast ratio, from 1 to 21. */
export function contrast(a: Rgba, b: Rgba): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** The scheme that a background belongs to. */
export function schemeOf(background: Rgba): Scheme {
  return contrast(background, WHITE) > contrast(background, BLACK) ? 'dark' : 'light';
}

/** `color`, moved towards white or black just far enough to stand out from `background`. */
export function legible(color: Rgba, background: Rgba, ratio: number): Rgba {
  const pole = schemeOf(background) === 'dark' ? WHITE : BLACK;
  for (let amount = 0; amount < 1; amount += 0.04) {
    const moved = mix(color, pole, amount);
    if (contrast(moved, background) >= ratio) return moved;
  }
  return pole;
}
