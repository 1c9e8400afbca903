/** Keeps an author's words from being read as Mermaid's syntax. */
import { anyOf } from '../../../shared/text.js';

const UNSEEN = /[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]/gu;

/** The characters that mean something, even between quotes. */
const ACTIVE = new RegExp(
  anyOf({
    quoteTagOrMarkdown: /["<`\\]/,
    entity: /#(?=\w+;)|&(?=#|[A-Za-z][A-Za-z\d])/,
    mathsOrDirective: /\$(?=\$)|(?<=\$)\$|%(?=%)/,
    iconOrAnimation: /:(?=fa-)|(?<=animate ?|animation ?):/,
    // Mermaid's lexer finds this statement anywhere on a line.
    direction: /(?<=direction)\s/,
    // Mermaid puts these in the place of entities while it parses.
    placeholders: /[ﬂ¶]/,
  }),
  'g',
);
const NAMES: Record<string, string> = { '"': 'quot', '<': 'lt', '&': 'amp' };

const entity = (character: string): string => `#${NAMES[character] ?? character.charCodeAt(0)};`;

/** Plain text as label markup. A line break becomes `<br>`. */
export function escape(text: string): string {
  return text
    .split('\n')
    .map((line) => line.replace(UNSEEN, ' ').replace(ACTIVE, entity))
    .join('<br>');
}

/** Label markup in quotes. Mermaid takes no empty label, so that one is a space. */
export function quote(markup: string): string {
  // After the word "style", Mermaid takes `:…#…;` for a colour, and drops its semicolon.
  const safe = /#\w+;/.test(markup) ? markup.replace(/:(?=\S)/g, entity) : markup;
  return `"${safe.trim() || ' '}"`;
}

/** A URL in quotes, or nothing if it has another scheme than those given. */
export function quoteUrl(url: string, schemes: RegExp): string | undefined {
  const address = url.replace(UNSEEN, ' ').trim();
  const scheme = /^([^/?#:]*):/.exec(address)?.[1];
  if (!address || (scheme !== undefined && !schemes.test(scheme))) return undefined;
  const active = /[\s"<>`\\{}^$ﬂ¶]|%(?=%)|;(?<=#\w+;)|:(?=fa-)/g;
  return `"${address.replace(active, encodeURIComponent)}"`;
}
