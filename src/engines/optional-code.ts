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

/** Whether the diagram may fix colours of its own, or put text on the series' colours. */
export function mayHaveColors({ body, config, keyword }: Header): boolean {
  const signs = /(?:fill|stroke|color|background|opacity)["']?\s*[:=]|^[ \t]*(?:rect|box)[ \t]/im;
  return signs.test(body) || signs.test(config) || /theme/.test(config) || ON_SERIES.test(keyword);
}

/** On a light page Pele picks a readable ink for each fill by itself, but not a fill for an ink. */
export function mayBeFaintInLight({ body, keyword }: Header): boolean {
  return (
    ON_SERIES.test(keyword) ||
    body.split('\n').some((line) => /color\s*[:=]/i.test(line) && !/fill:\s*#(?:\w{3}){1,2}\b/.test(line))
  );
}
