/** A label in Pele's parsed model, which still has its markup, as the words that a reader sees. */
import type { Labelled } from '../../shared/model/diagram.js';

const BREAK = /<\/?br\s*\/?>|\\n|\n/gi;
/** Where a mend lets a line break, or has broken it, inside a word. */
const SOFT_BREAK = /\u200b(?:<br>)?/g;
const BLOCK_TAG = /<\/?(?:p|div|li|tr|h[1-6r]|center)\b[^<>]*>/gi;
const INLINE_TAG =
  /<\/?(?:a|b|big|code|del|em|font|i|img|ins|kbd|mark|ol|pre|s|small|span|strike|strong|su[bp]|table|t[dh]|tbody|thead|tt|u|ul)(?=[\s/>])[^<>]*>/gi;
const ICON = /\bfa[bklrs]?:fa-[\w-]+/g;
const EMPHASIS = /(?<![\p{L}\p{N}\\])(\*{1,3}|_{1,3})(?=\S)([^]{1,500}?)(?<=\S)\1(?![\p{L}\p{N}])/gu;
const MATHS = /(\$\$.+?\$\$)/;
/** What the mends put into a label for Pele's sake: a guard after `<`, and the ends of coloured spans. */
const MEND_MARKS = /(?<=<)\u200c|[\ufe03-\ufe0d]/g;
/** The second form is how the parser holds `#35;` and `#quot;`. */
const ENTITY = /&#?(\w+);|ﬂ°°?(\w+)¶ß/g;
/** The names of ASCII's punctuation. Other named entities are replaced before the text is parsed. */
const PUNCTUATION = new Map(
  'amp& lt< gt> quot" apos\' nbsp\xa0 lsqb[ rsqb] lbrack[ rbrack] lcub{ rcub} lbrace{ rbrace} lpar( rpar) vert| verbar| ast* midast* grave` hat^ lowbar_ equals= colon: semi; num# percnt% sol/ bsol\\ quest? excl! plus+ comma, period. dollar$ commat@'
    .split(' ')
    .map((entry) => [entry.slice(0, -1), entry.at(-1)!]),
);

function character(entity: string, html?: string, parsed?: string): string {
  const name = html ?? parsed!;
  const code = Number(name.replace(/^x/i, '0x'));
  if (code > 0 && code <= 0x10ffff) return String.fromCodePoint(code);
  return PUNCTUATION.get(name.toLowerCase()) ?? (parsed ? `&${name};` : entity);
}

/** For text in which only entities have a meaning. */
export const decoded = (text = ''): string =>
  text
    .replace(MEND_MARKS, '')
    .replace(ENTITY, character)
    .replace(/[^\S\xa0]+/g, ' ')
    .trim();

export const labelled = (lines: string[]): Labelled => ({ label: lines.join(' '), lines });

/** Applies `change` outside maths, in which `\nu` breaks no line and `_` is no emphasis. */
function resolved(raw: string, change: (text: string) => string): Labelled {
  const parts = raw
    .replace(SOFT_BREAK, '')
    .split(MATHS)
    .map((part, i) => (i % 2 ? part : change(part.replace(BREAK, '\n'))));
  return labelled(parts.join('').split('\n').map(decoded).filter(Boolean));
}

/** A label of a type in which a tag is only text, unless it breaks the line. */
export const plainLabel = (raw = ''): Labelled => resolved(raw, (text) => text);

/** A label that may have tags and icons, and emphasis too if its `syntax` is `markdown`. */
export const richLabel = (raw = '', syntax?: string): Labelled =>
  resolved(raw, (text) => {
    const words = text.replace(BLOCK_TAG, '\n').replace(INLINE_TAG, '').replace(ICON, '');
    return syntax === 'markdown' ? words.replace(EMPHASIS, '$2').replace(EMPHASIS, '$2') : words;
  });

/** `List~int~` as `List<int>`, in entities so that it is not taken for a tag. */
export const withGenerics = (text: string): string => text.replace(/~(.*)~/, '&lt;$1&gt;');
