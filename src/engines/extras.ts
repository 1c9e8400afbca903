import { lazy } from '../shared/load.js';
import type { Header } from './header.js';

/** Code that only some diagrams need, and the signs by which they are known. */

/** Types that put text on the series' colours, or take colours in a syntax of their own. */
const ON_SERIES = /^(?:C4|sankey|pie|treemap|timeline|gantt|gitGraph|venn)/;

export const loadIconCode = lazy(() => import('./icons.js'));
export const loadLegibility = lazy(() => import('./legibility/index.js'));

export function mayHaveIcons({ body, keyword }: Header): boolean {
  return /:fa-|icon"?\s*[:(]/.test(body) || (keyword.startsWith('architecture') && /\([\w-]+:/.test(body));
}

export function mayHaveColors({ body, config, keyword }: Header): boolean {
  const signs = /(?:fill|stroke|color|background|opacity)["']?\s*[:=]|^[ \t]*(?:rect|box)[ \t]/im;
  return signs.test(body) || signs.test(config) || /Variables/.test(config) || ON_SERIES.test(keyword);
}
