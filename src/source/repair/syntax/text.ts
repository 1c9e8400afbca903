/** The two ways to make any text a label: quotes around it, or entity codes in it. */

const PAIRS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const MARKDOWN = /^`[^`]+`$/;
/** The first inner quote ends a quotation, as in `"a" or "b"`, so the outer quotes are text too. */
const STARTS_WITH_QUOTATION = /^"[^"]*[^\s"=:([{\\]"[\s,.;:)/|<]/;

/** Whether a string opens as Markdown, with a backtick after its quote, and does not end so. */
export const isHalfMarkdown = (text: string): boolean => /^"`(?![^`]+`"$)/.test(text);

/** The text as a string in quotes. */
export function quote(written: string): string {
  const trimmed = written.trim();
  const isString = /^"[^]*"$/.test(trimmed) && !STARTS_WITH_QUOTATION.test(trimmed);
  let text = (isString ? trimmed.slice(1, -1) : trimmed).replace(/\\?"/g, '#quot;');
  // A backtick after the quote would open a Markdown string.
  if (!MARKDOWN.test(text)) text = text.replace(/^`/, '#96;');
  return `"${text || ' '}"`;
}

/** The same, for a place where single quotes can only have been meant as delimiters. */
export const requote = (text: string): string => quote(text.trim().replace(/^'(.+)'$/, '$1'));

export const unquote = (text: string): string => text.replace(/^(["`])(.*)\1$/, '$2');

/** Writes each of `characters` as Mermaid's entity code. Entities that are there already stay entities. */
export function escape(text: string, characters: string): string {
  return text.replace(/(?:&#|[&#])(\w+);|[^]/g, (found, entity?: string) =>
    entity ? `#${entity};` : characters.includes(found) ? `#${found.charCodeAt(0)};` : found,
  );
}

/** Whether every bracket is closed by its own kind. Only the brackets in `kinds` count. */
export function isBalanced(text: string, kinds = '()[]{}'): boolean {
  const expected: string[] = [];
  for (const char of text) {
    if (!kinds.includes(char)) continue;
    if (PAIRS[char]) expected.push(PAIRS[char]);
    else if (expected.pop() !== char) return false;
  }
  return expected.length === 0;
}

/** The items of a list. A comma inside quotes or round brackets belongs to its item. */
export const itemsOf = (list: string): string[] =>
  (list.match(/(?:"[^"]*"|(?<!\w)'[^']*'(?!\w)|\([^()]*\)|[^,])+/g) ?? [])
    .map((item) => item.trim())
    .filter(Boolean);
