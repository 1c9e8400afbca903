/** `--hash`: a picture's name from all that the call says about it. */
import { readFileSync } from 'node:fs';
import { digest } from '../files/record.js';
import type { DrawingOptions } from '../options/drawing.js';
import { version } from '../options/help.js';
import type { Diagram, Run } from '../types.js';

const sharedParts = new WeakMap<DrawingOptions, string>();

export function hashOf({ drawing, flags }: Run, { text, options }: Diagram): string {
  if (!sharedParts.has(drawing))
    sharedParts.set(drawing, [version(), ...drawing.files.map((path) => digest(readFileSync(path)))].join());
  const now = /\bgantt\b/i.test(text) ? options.now : undefined;
  const set = Object.entries({ ...options, now, icons: Object.keys(options.icons ?? {}), id: flags.svgId })
    .filter(([, value]) => value !== undefined)
    .sort(([a], [b]) => (a < b ? -1 : 1));
  return digest(JSON.stringify([sharedParts.get(drawing), set, text.trim()])).slice(0, 16);
}

/** A character that not every font has, written out or as an entity, or a font's name. */
const NEEDS_FONT = /[^\s!-\u017f\u2013-\u2026]|[&#]\w+;|font-?family/i;

/** The hash covers neither an image that a diagram shows, nor the fonts that the machine has. */
export function dependsOnMachine({ text, options: { font, config } }: Diagram): boolean {
  return /\bimg\b/i.test(text) || !!font || NEEDS_FONT.test(text + JSON.stringify(config));
}
