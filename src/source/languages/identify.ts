/** Tells which language a text is in. It brings no translator with it. */
import { KEYWORDS } from '../../shared/diagram-types.js';
import { openingLines, readHead } from '../../shared/head.js';
import type { Source } from '../../shared/types.js';

/** The values of the `language` attribute. */
export const LANGUAGES = ['mermaid', 'blockdiag', 'msc-block'] as const;
export type Language = (typeof LANGUAGES)[number];
export type OtherLanguage = Exclude<Language, 'mermaid'>;

export interface Hints {
  /** The `language` attribute or option. A value that names no language counts as none. */
  language?: string | null | undefined;
  /** The path or URL of the file that held the text. */
  path?: string | null | undefined;
}

const EXTENSIONS: [RegExp, OtherLanguage][] = [
  [/\.diag$/i, 'blockdiag'],
  [/\.block$/i, 'msc-block'],
];
const COMMENT = /\/\*[^]*?(?:\*\/|$)|(?:\/\/|#).*/g;
const OPENS_BLOCKDIAG = /^\s*blockdiag(?:\s+(?:[^\s{"]+|"[^"]*"))?\s*\{/;
/** What follows a block's name, where that name happens to be one of Mermaid's keywords. */
const GOES_ON_AS_BLOCK = /^\s*(?:[-=<>.]{2}|[[{,;]|:.*;)/;

/** The language that an attribute or a fence's first word names, in any case. */
export function languageNamed(name: string | null | undefined): Language | undefined {
  const wanted = name?.trim().toLowerCase();
  return LANGUAGES.find((language) => language === wanted);
}

/** The language that a file's extension stands for. */
export function languageOfFile(path: string): OtherLanguage | undefined {
  const names = [path, path.replace(/[?#].*/s, '')];
  return EXTENSIONS.find(([ending]) => names.some((name) => ending.test(name)))?.[1];
}

function opensAsMermaid(text: string): boolean {
  const { word, rest } = readHead(openingLines(text));
  return KEYWORDS.includes(word) && !GOES_ON_AS_BLOCK.test(rest);
}

/** The attribute decides; then the way the text opens; then the file's extension. */
export function languageOf(text: string, { language, path }: Hints = {}): Language {
  const named = languageNamed(language);
  if (named) return named;
  if (OPENS_BLOCKDIAG.test(text.replace(COMMENT, ' '))) return 'blockdiag';
  const byExtension = path ? languageOfFile(path) : undefined;
  return byExtension && !opensAsMermaid(text) ? byExtension : 'mermaid';
}

/** The source, with its `language` set if it is not Mermaid. */
export function withLanguage(source: Source, hints: Hints): Source {
  const language = languageOf(source.text, hints);
  return language === 'mermaid' ? source : { ...source, language };
}
