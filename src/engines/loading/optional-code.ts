/**
 * Code that only some diagrams need, and the hints that a diagram will need it. A hint reads only the
 * raw text and its type, so that the fetches can start before any engine has arrived.
 */
import { ON_SERIES, RANKED, type DiagramType } from '../../shared/diagram-types.js';
import { lazy } from '../../shared/async/load.js';
import { settings } from '../../shared/settings.js';
import type { Mend } from '../mend/types.js';

interface Raw {
  text: string;
  type: DiagramType;
}

/** The site's settings for Mermaid, or any other object that holds its config. */
type Site = object;

const SETS_COLOR = /(?:fill|stroke|color|bkg|background|opacity)["']?\s*[:=]|^[ \t]*(?:rect|box)[ \t]/im;
const SETS_THEME = /(?:theme(?:Variables)?|font(?:Family|Size))["']?\s*:/;

export const loadCharts = lazy(() => import('../column/charts.js'));
export const loadIconCode = lazy(() => import('../icons.js'));
export const loadLegibility = lazy(() => import('../legibility/index.js'));

/** A text, with the site's config after it as a directive if there is any. */
function withSite(text: string, site: Site = settings.mermaid): string {
  const json = JSON.stringify(site);
  return /":[^{]/.test(json) ? `${text}\n%%${json}` : text;
}

export const hasOwnChartCode = (name: string): boolean => /^(?:gantt|xychart|quadrantChart)$/.test(name);

export function mayHaveIcons({ text, type }: Raw): boolean {
  return /:fa-|icon"?\s*[:(]/.test(text) || (type.name === 'architecture' && /\([\w-]+:/.test(text));
}

export const mayHaveTheme = ({ text }: Raw, site?: Site): boolean => SETS_THEME.test(withSite(text, site));

/** Whether the diagram may fix colours of its own, or put text on the series' colours. */
export function mayHaveColors(raw: Raw, site?: Site): boolean {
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
export function mayBeFaintInLight({ text, type }: Raw, site?: Site): boolean {
  const setsTextColor = (line: string): boolean =>
    /color["']?\s*[:=]/i.test(line) && !/fill:\s*#(?:\w{3}){1,2}\b/.test(line);
  return type.is(ON_SERIES) || withSite(text, site).split('\n').some(setsTextColor);
}

/** Whether one id stands before two different labels. */
function mayRelabel(said: string): boolean {
  const labels = new Map<string, string>();
  return [...said.matchAll(/(?<![^\s>|&;-])([^\s"[({>|&;-]+)[[({]([^\])}\n]*)/g)].some(
    ([, id, label]) => (labels.get(id!) ?? labels.set(id!, label!).get(id!)) !== label,
  );
}

/** A name that comes again after a link on its line. */
const SELF_LOOP =
  /(?<![\p{L}\w])([\p{L}\w]+)(?![\p{L}\w]).{0,200}?(?:--|==|\.[.-]).{0,200}?(?<=[->|"=.*ox]\s*)\1(?![\p{L}\w"|\]])/gu;

const matches =
  (pattern: RegExp) =>
  (said: string): boolean =>
    pattern.test(said);

/** Each set of mends, with its hint. A hint is given the type's name, a line break and the text. */
const MENDS: [(said: string) => unknown, () => Promise<{ default: Mend | Mend[] }>][] = [
  [matches(/[%@]\{|config["']?\s*:/), lazy(() => import('../mend/config/index.js'))],
  [matches(/[^<]<(?!br\s*\/?>)(?:\/?[a-z]|!--)/i), lazy(() => import('../mend/labels/tags.js'))],
  [matches(/(?:[sS]tyle|classDef)[ \t]/), lazy(() => import('../mend/graphs/styles.js'))],
  [
    matches(
      /&(?!\w+;)[#a-z]|#1[2-5]\d;|\\[^n]|(?:[a-z]:|[.~%]|HK\w+)\\n|(?:(?<![["])\*|\b_)[^\s\]"-].*[*_]|"[*_]+\w/i,
    ),
    lazy(() => import('../mend/labels/index.js')),
  ],
  [
    (said) =>
      /^(?:(?:seq|jou|tim)[^]*#|(?:min|kan)[^]* [^\n]*[([])/.test(said) ||
      (/^(?:flo|swi|age)/.test(said) &&
        (/@[^-=.{~]|[-=.]{2} *\|[^|]+\| *[-=.]{2}/.test(said) || mayRelabel(said))),
    lazy(() => import('../mend/syntax/index.js')),
  ],
  [matches(SETS_THEME), lazy(() => import('../mend/theme/index.js'))],
  [
    (said) =>
      /^(?:gantt|pie|(?:class|er)\n[^]*~|state[^]*note)/i.test(said) ||
      (!/^s[et]/.test(said) && said.match(SELF_LOOP)?.[1]),
    lazy(() => import('../mend/faults.js')),
  ],
  [matches(/[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/), lazy(() => import('../mend/labels/direction.js'))],
];

/** Fetches, side by side, the mends that a text and the site's config call for. */
export async function loadMends(text: string, type: DiagramType, site?: Site): Promise<Mend[]> {
  const said = `${type.name}\n${withSite(text, site)}`;
  const sets = await Promise.all(MENDS.flatMap(([hint, load]) => (hint(said) ? load() : [])));
  return sets.flatMap((set) => set.default);
}
