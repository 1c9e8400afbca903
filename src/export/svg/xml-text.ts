/** XML's escapes, for where there is no parser to ask. */

const NAMED: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const ESCAPES = Object.fromEntries(
  Object.entries(NAMED).map(([name, character]) => [character, `&${name};`]),
);
const REFERENCE = /&(?:(amp|lt|gt|quot|apos)|#(\d+|x[\da-fA-F]+));|<!\[CDATA\[([^]*?)\]\]>/g;
const LAST_CODE_POINT = 0x10ffff;

export const escapeText = (text: string): string =>
  text.replace(/[&<>]/g, (character) => ESCAPES[character]!);

export const escapeAttribute = (text: string): string => escapeText(text).replaceAll('"', ESCAPES['"']!);

export function unescapeXml(text: string): string {
  return text.replace(REFERENCE, (whole, name?: string, number?: string, literal?: string) => {
    const code = Number(`0${number}`);
    return literal ?? NAMED[name!] ?? (code <= LAST_CODE_POINT ? String.fromCodePoint(code) : whole);
  });
}

/** The attributes in a start tag, less its name. */
export function attributesIn(list: string): Map<string, string> {
  const attributes = new Map<string, string>();
  for (const [, name, double, single] of list.matchAll(/\s([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g)) {
    if (!attributes.has(name!)) attributes.set(name!, unescapeXml(double ?? single!));
  }
  return attributes;
}
