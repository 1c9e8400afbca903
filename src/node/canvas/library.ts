import { createRequire } from 'node:module';
import { DiagramError, messageOf } from '../../shared/errors.js';
import { registerBundledFont, withBundledFont } from './bundled-font.js';

type Library = typeof import('@napi-rs/canvas');

let outcome: { library?: Library; failure?: unknown } | undefined;

function load(): Library {
  const library = createRequire(import.meta.url)('@napi-rs/canvas') as Library;
  registerBundledFont(library);
  return library;
}

/** The optional dependency, loaded on first use. Nothing if it is absent, or has no binary for this machine. */
export function canvasLibrary(): Library | undefined {
  try {
    outcome ??= { library: load() };
  } catch (failure) {
    outcome = { failure };
  }
  return outcome.library;
}

export function needCanvas(format: string): Library {
  const library = canvasLibrary();
  if (library) return library;
  const reason = messageOf(outcome!.failure).split('\n')[0]!.slice(0, 200);
  throw new DiagramError(
    'load',
    `A ${format.toUpperCase()} needs the optional package @napi-rs/canvas, which could not be loaded (${reason}). ` +
      'Install it with "npm install @napi-rs/canvas". The formats svg, txt and json work without it.',
  );
}

/** A new canvas's context. Nothing without the library. */
export function createContext({ width, height } = { width: 1, height: 1 }): CanvasRenderingContext2D | null {
  const context = canvasLibrary()?.createCanvas(width, height).getContext('2d');
  // Without a language, the machine's locale would choose among glyphs.
  return context
    ? (Object.assign(withBundledFont(context), { lang: 'en' }) as unknown as CanvasRenderingContext2D)
    : null;
}
