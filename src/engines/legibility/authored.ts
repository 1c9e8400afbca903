import { toHex, type Rgba } from '../../shared/color.js';
import type { Context } from '../../shared/context.js';

/** The colours that the author wrote, as `#rrggbb`. */
export interface Authored {
  /** Those that were given for text. */
  inks: Set<string>;
  all: Set<string>;
}

const COLOR = String.raw`(#[\da-f]{3,8}\b|\b[a-z]{3,5}\([^()\n]*\)|\b[a-z]{3,20}\b)`;
const DECLARED = new RegExp(
  String.raw`(?:(fill|stroke|background|color|bkg)["']?\s*[:=]\s*["']?|^[ \t]*(?:rect|box)[ \t]+)${COLOR}`,
  'gim',
);

export function authoredColors(text: string, parseColor: Context['parseColor']): Authored {
  const authored: Authored = { inks: new Set(), all: new Set() };
  for (const [, property, value] of text.matchAll(DECLARED)) {
    const color = parseColor(value!.replaceAll('\\,', ','));
    if (!color) continue;
    authored.all.add(toHex(color));
    if (property?.toLowerCase() === 'color') authored.inks.add(toHex(color));
  }
  return authored;
}

export const isAmong = (colors: Set<string>, color: Rgba): boolean => colors.has(toHex(color));
