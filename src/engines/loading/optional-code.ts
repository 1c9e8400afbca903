/**
 * Code that only some diagrams need, and the hints that a diagram will need it. A hint reads only the
 * raw text and its type, so that the fetches can start before any engine has arrived.
 */
import { ON_SERIES, RANKED, type DiagramType } from '../../shared/diagram-types.js';
import { lazy } from '../../shared/async/load.js';
import type { Mend } from '../mend/types.js';
import * as hints from './mend-hints.js';

interface Raw {
  text: string;
  type: DiagramType;
}

/** The site's settings for Mermaid, or any other object that holds its config. */
type Site = object;

const SETS_COLOR = /(?:fill|stroke|color|bkg|background|opacity)["']?\s*[:=]|^[ \t]*(?:rect|box)[ \t]/im;

export const loadCharts = lazy(() => import('../column/charts.js'));
export const loadIconCode = lazy(() => import('../icons.js'));
export const loadLegibility = lazy(() => import('../legibility/index.js'));

/** A text, with the site's config after it as a directive if there is any. */
function withSite(text: string, site: Site): string {
  const json = JSON.stringify(site);
  return /":[^{]/.test(json) ? `${text}\n%%${json}` : text;
}

export const hasOwnChartCode = (name: string): boolean => /^(?:gantt|xychart|quadrantChart)$/.test(name);

export function mayHaveIcons({ text, type }: Raw): boolean {
  return /:fa-|icon"?\s*[:(]/.test(text) || (type.name === 'architecture' && /\([\w-]+:/.test(text));
}

export const mayHaveTheme = ({ text }: Raw, site: Site): boolean => hints.hasTheme(withSite(text, site));

/** Whether the diagram may fix colours of its own, or put text on the series' colours. */
export function mayHaveColors(raw: Raw, site: Site): boolean {
  const { text, type } = raw;
  // In these types each part has its own colours in a theme, which are known to be readable.
  const isThemedInFull = type.is(RANKED) || type.name === 'sequence';
  return (
    SETS_COLOR.test(withSite(text, site)) ||
    type.is(ON_SERIES) ||
    (!isThemedInFull && mayHaveTheme(raw, site))
  );
}

/** On a light page Pele picks a readable text colour for each fill by itself, but not a fill for a text colour. */
export function mayBeFaintInLight({ text, type }: Raw, site: Site): boolean {
  const setsTextColor = (line: string): boolean =>
    /color["']?\s*[:=]/i.test(line) && !/fill:\s*#(?:\w{3}){1,2}\b/.test(line);
  return type.is(ON_SERIES) || withSite(text, site).split('\n').some(setsTextColor);
}

/** In the order in which they are applied, which `mend/all.ts` repeats. */
const MENDS: [hints.Hint, () => Promise<{ default: Mend | Mend[] }>][] = [
  [hints.hasConfig, lazy(() => import('../mend/config/index.js'))],
  [hints.hasTags, lazy(() => import('../mend/labels/tags.js'))],
  [hints.hasStyles, lazy(() => import('../mend/graphs/styles.js'))],
  [hints.hasEscapes, lazy(() => import('../mend/labels/index.js'))],
  [hints.hasTextAsSyntax, lazy(() => import('../mend/syntax/index.js'))],
  [hints.hasTheme, lazy(() => import('../mend/theme/index.js'))],
  [hints.hasFaults, lazy(() => import('../mend/faults.js'))],
  [hints.hasUnspacedWords, lazy(() => import('../column/unspaced-words.js'))],
  [hints.hasRightToLeft, lazy(() => import('../mend/labels/direction.js'))],
];

/** Fetches, side by side, the mends that a text and the site's config call for. */
export async function loadMends(text: string, type: DiagramType, site: Site): Promise<Mend[]> {
  const said = `${type.name}\n${withSite(text, site)}`;
  const sets = await Promise.all(MENDS.flatMap(([hint, load]) => (hint(said) ? load() : [])));
  return sets.flatMap((set) => set.default);
}
