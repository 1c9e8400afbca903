import { lineOf } from '../../../shared/text.js';
import type { MendInput } from '../types.js';

/** The line on which a diagram's own config has this key. None if only the site's config has it. */
export function lineOfKey({ text, own }: MendInput, path: string): number | undefined {
  const key = path.split('.').at(-1)!;
  if (!JSON.stringify(own).includes(`${JSON.stringify(key)}:`)) return undefined;
  return lineOf(text, new RegExp(`(?<![\\w-])${key.replace(/\W/g, '.')}["']?\\s*:`));
}
