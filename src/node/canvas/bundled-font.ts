/** A slim container has no font at all. Arimo, which has the widths of Arial, is installed with the package for that. */
import { createRequire } from 'node:module';

type Library = typeof import('@napi-rs/canvas');

/** Arimo comes as one file for each alphabet and face, so each alphabet is a family of its own. */
const ALPHABETS = [
  'latin',
  'latin-ext',
  'cyrillic',
  'cyrillic-ext',
  'greek',
  'greek-ext',
  'hebrew',
  'vietnamese',
];
const FACES = ['400', '700'].flatMap((weight) =>
  (['normal', 'italic'] as const).map((style) => ({ weight, style })),
);
const BEFORE_GENERIC = /(?<=[ ,])(?=(?:serif|sans-serif|monospace)\s*(?:,|$))/;

let families: string | undefined;

function hasLatinFont({ createCanvas }: Library): boolean {
  const context = createCanvas(1, 1).getContext('2d');
  context.font = '200px sans-serif';
  return context.measureText('i').width !== context.measureText('\u{10fffd}').width;
}

/** To be called before any other font is registered, since that would answer for `sans-serif`. */
export function registerBundledFont(library: Library): void {
  if (hasLatinFont(library)) return;
  const { resolve } = createRequire(import.meta.url);
  try {
    for (const alphabet of ALPHABETS) {
      for (const face of FACES) {
        const path = resolve(`@fontsource/arimo/files/arimo-${alphabet}-${face.weight}-${face.style}.woff2`);
        // Without its weight and style, the face that is registered last would draw all text.
        library.GlobalFonts.registerFromPath(path, `Arimo-${alphabet}`, face);
      }
    }
    families = ALPHABETS.map((alphabet) => `Arimo-${alphabet}`).join(', ');
  } catch {
    // The package is optional. Without it, a warning names the characters that no font has.
  }
}

/** Whether the bundled font is in use, and is a true replacement for this one. */
export const isBundled = (name: string): boolean =>
  !!families && /^"?(?:Arial|Arimo|Helvetica|Liberation Sans)"?$/i.test(name);

/** Has a context fall back on the bundled font, whatever families a diagram names. */
export function withBundledFont<T extends { font: string }>(context: T): T {
  if (!families) return context;
  const prototype = Object.getPrototypeOf(context);
  const extended = (font: string): string =>
    BEFORE_GENERIC.test(font) ? font.replace(BEFORE_GENERIC, `${families}, `) : `${font}, ${families}`;
  return Object.defineProperty(context, 'font', {
    get: () => Reflect.get(prototype, 'font', context),
    set: (font) => Reflect.set(prototype, 'font', extended(font), context),
  });
}
