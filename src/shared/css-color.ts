import { rgb } from 'culori';
import { parseColor as parseHexOrRgb, type Rgba } from './color.js';

const MIX = /^color-mix\(\s*in srgb\s*,\s*(.+?)\s+([\d.]+)%\s*,\s*(.+?)\s*\)$/;

/** The form of `color-mix()` that Pele writes. */
function mixed(first: Rgba | undefined, share: number, second: Rgba | undefined): Rgba | undefined {
  if (!first || !second) return undefined;
  const weights = [first[3] * share, second[3] * (1 - share)] as const;
  const alpha = weights[0] + weights[1];
  const channel = (i: 0 | 1 | 2): number =>
    Math.round((first[i] * weights[0] + second[i] * weights[1]) / (alpha || 1));
  return [channel(0), channel(1), channel(2), alpha];
}

/** Reads any absolute CSS colour, with no browser. */
export const parseColor = (text: string): Rgba | undefined => parseHexOrRgb(text) ?? readColor(text);

function readColor(text: string): Rgba | undefined {
  if (text === 'none') return undefined;
  const mix = MIX.exec(text);
  if (mix) return mixed(parseColor(mix[1]!), +mix[2]! / 100, parseColor(mix[3]!));
  // The library would take `bad` and `f9f` for hex.
  if (/^[\da-f]+$/i.test(text)) return undefined;
  const color = rgb(text.trim().toLowerCase());
  const byte = (channel = 0): number => Math.round(Math.min(1, Math.max(0, channel)) * 255);
  return color && [byte(color.r), byte(color.g), byte(color.b), color.alpha ?? 1];
}
