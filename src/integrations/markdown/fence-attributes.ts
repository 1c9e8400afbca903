import { LANGUAGES, type Language } from '../../source/languages/identify.js';
import type { Attributes } from './styles.js';

export interface FenceOptions {
  /** Fences in these languages are drawn too. */
  languages?: Exclude<Language, 'mermaid'>[];
  /**
   * Which of `id`, `class`, `style` and `data-*` a fence may set. They reach the page's own styles
   * and scripts. By default all but `style`, and none after `rehype-sanitize`.
   */
  allow?: PageAttribute[];
}

const PAGE_ATTRIBUTES = ['id', 'class', 'style', 'data-*'] as const;
export type PageAttribute = (typeof PAGE_ATTRIBUTES)[number];
export const ALL_BUT_STYLE: PageAttribute[] = ['id', 'class', 'data-*'];

/** What any fence may set. `src` and `source` are left out: the fence's text is the diagram. */
const ALWAYS_ALLOWED = new Set(
  'alt caption caption-position controls dir engine fit folded highlight keep-direction lang language loading palette reflow step steps streaming theme title tour'.split(
    ' ',
  ),
);
const ARIA = /^aria-[\w-]+$/;
/** Those that begin `data-mermaid` are our own marks. */
const DATA = /^data-(?!mermaid)[\w-]+$/;
const TOKEN = /([#.]?)([^\s{}=,"']+)(?:=(?:"([^"]*)"|'([^']*)'|([^\s{}]*)))?/g;

function checkList(option: string, given: unknown, known: readonly string[]): void {
  if (given === undefined || (Array.isArray(given) && given.every((name) => known.includes(name)))) return;
  throw new TypeError(`${option} is a list of any of ${known.join(', ')}; not ${JSON.stringify(given)}.`);
}

export function checkFenceOptions({ languages, allow }: FenceOptions): void {
  checkList('languages', languages, LANGUAGES);
  checkList('allow', allow, PAGE_ATTRIBUTES);
}

/** Splits a fence's info string, `mermaid {#id .wide caption="Orders"}`. Null for a language that is not drawn. */
export function splitInfo(info: string, { languages = [] }: FenceOptions): [Language, string] | null {
  const [opening, word] = /^\s*([\w-]*)/.exec(info)!;
  const language = ['mermaid' as const, ...languages].find((name) => name === word!.toLowerCase());
  return language ? [language, info.slice(opening.length)] : null;
}

/** The attributes that a fence sets: those that a plug-in has already parsed, then those in its text. */
export function fenceAttributes(
  [language, text]: [Language, string],
  parsed: [string, unknown][],
  allow: readonly string[],
): Attributes {
  const written = [...text.matchAll(TOKEN)].map(([, sign, name, double, single, bare]): [string, string] =>
    sign
      ? [sign === '#' ? 'id' : 'class', name!]
      : [name!, double ?? single ?? bare?.replace(/,$/, '') ?? ''],
  );
  const isAllowed = (name: string): boolean =>
    ALWAYS_ALLOWED.has(name) ||
    ARIA.test(name) ||
    (DATA.test(name) ? allow.includes('data-*') : name !== 'data-*' && allow.includes(name));

  const attributes: Attributes = language === 'mermaid' ? {} : { language };
  for (const [key, value] of [...parsed, ...written]) {
    const name = key.toLowerCase();
    if (!isAllowed(name)) continue;
    attributes[name] = name === 'class' && attributes.class ? `${attributes.class} ${value}` : `${value}`;
  }
  return attributes;
}
