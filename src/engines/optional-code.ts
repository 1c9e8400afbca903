import { ON_SERIES, type DiagramType } from '../shared/diagram-types.js';
import { lazy } from '../shared/load.js';
import { settings } from '../shared/settings.js';
import type { Header } from './header.js';
import type { Mend } from './mend/types.js';

/** Code that only some diagrams need, and the signs by which they are known. */

const SETS_COLOR = /(?:fill|stroke|color|background|opacity)["']?\s*[:=]|^[ \t]*(?:rect|box)[ \t]/im;

export const loadIconCode = lazy(() => import('./icons.js'));
export const loadLegibility = lazy(() => import('./legibility/index.js'));

export function mayHaveIcons({ body, type }: Header): boolean {
  return /:fa-|icon"?\s*[:(]/.test(body) || (type.name === 'architecture' && /\([\w-]+:/.test(body));
}

/** Whether the diagram may fix colours of its own, or put text on the series' colours. */
export function mayHaveColors({ body, config, type }: Header): boolean {
  const configured = JSON.stringify(config);
  return SETS_COLOR.test(body + configured) || configured.includes('theme') || type.is(ON_SERIES);
}

/** On a light page Pele picks a readable ink for each fill by itself, but not a fill for an ink. */
export function mayBeFaintInLight({ body, type }: Header): boolean {
  return (
    type.is(ON_SERIES) ||
    body.split('\n').some((line) => /color\s*[:=]/i.test(line) && !/fill:\s*#(?:\w{3}){1,2}\b/.test(line))
  );
}

type Sign = (text: string, type: DiagramType) => unknown;

const MENDS: [Sign, () => Promise<{ default: Mend }>][] = [];

/** Fetches, side by side, the mends that a text and the site's config call for. */
export function loadMends(text: string, type: DiagramType, site: object = settings.mermaid): Promise<Mend[]> {
  const said = `${text}\n${JSON.stringify(site)}`;
  return Promise.all(
    MENDS.filter(([sign]) => sign(said, type)).map(async ([, load]) => (await load()).default),
  );
}
