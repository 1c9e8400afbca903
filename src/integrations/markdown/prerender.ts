import { markup, type Prerendered, type PrerenderOptions } from './markup.js';

export type { Prerendered, PrerenderOptions };

/** Draws a diagram with no browser, into a tag that shows without JavaScript and upgrades in place. */
export function prerender(source: string, options: PrerenderOptions = {}): Prerendered {
  return markup(source, options, true);
}
