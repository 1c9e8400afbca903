/**
 * Code that many diagrams need but not all, and the hints that a diagram will need it. A hint reads only the
 * raw text and its type, so that the fetches can start before any engine has arrived.
 */
import { ON_SERIES, RANKED, type DiagramType } from '../../shared/diagram-types.js';
import { lazy } from '../../shared/async/load.js';
import type { NarrowLayout } from '../column/narrow-layout.js';
import type { Mend } from '../mend/types.js';

export interface Raw {
  text: string;
  type: DiagramType;
}

/** The site's settings for Mermaid, or any other object that holds its config. */
type Site = object;

const SETS_THEME = /(?:theme(?:Variables)?|font(?:Family|Size))["']?\s*:/;
const SETS_COLOR = /(?:fill|stroke|color|bkg|background|opacity)["']?\s*[:=]|^[ \t]*(?:rect|box)[ \t]/im;

export const loadLegibility = lazy(() => import('../legibility/index.js'));

const loadNarrowGraph = lazy(() => import('../column/graph/index.js'));
const loadNarrowSequence = lazy(() => import('../column/sequence/index.js'));

/** The loader of a graph's or a sequence's narrow layout. `column/load.ts` knows those of the other types. */
export const commonNarrowLayout = ({
  name,
  is,
}: DiagramType): (() => Promise<{ default: NarrowLayout }>) | undefined =>
  is(RANKED) ? loadNarrowGraph : name === 'sequence' ? loadNarrowSequence : undefined;

/** A text, with the site's config after it as a directive if there is any. */
function withSite(text: string, site: Site): string {
  const json = JSON.stringify(site);
  return /":[^{]/.test(json) ? `${text}\n%%${json}` : text;
}

export const mayHaveTheme = ({ text }: Raw, site: Site): boolean => SETS_THEME.test(withSite(text, site));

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

/** On a light page most fixed colours need no adjusting, so there the picture does not wait for that code. */
export const needsLegibilityAtOnce = (raw: Raw, site: Site, isDark: boolean): boolean =>
  mayHaveColors(raw, site) && (isDark || mayBeFaintInLight(raw, site) || mayHaveTheme(raw, site));

/** A quick test of what `describeForHints` returns. It may be true too often, but never too seldom. */
export type Hint = (description: string) => boolean;

/** A set of mends, and whether a diagram may need it. */
export interface MendSet {
  needs: Hint;
  load(): Promise<{ default: Mend | Mend[] }>;
}

export const mendSet = (needs: Hint, load: MendSet['load']): MendSet => ({
  needs,
  load: lazy(load),
});

/** The type's name, a line break and the text, with the site's config after it. */
export const describeForHints = ({ text, type }: Raw, site: Site): string =>
  `${type.name}\n${withSite(text, site)}`;

/** The sets that many diagrams need, which the entry can ask for. `mends.ts` lists them all. */
export const COMMON_MENDS = {
  settings: mendSet(
    (text) => /%\{|config["']?\s*:/.test(text),
    () => import('../mend/config/settings.js'),
  ),
  options: mendSet(
    (text) => /@\{/.test(text),
    () => import('../mend/config/options.js'),
  ),
  tags: mendSet(
    (text) => /[^<]<(?!br\s*\/?>)(?:\/?[a-z]|!--)/i.test(text),
    () => import('../mend/labels/tags.js'),
  ),
  theme: mendSet(
    (text) => SETS_THEME.test(text),
    () => import('../mend/theme/index.js'),
  ),
};
