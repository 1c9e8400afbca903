/** Pele's markup as a tree of plain objects. It needs no DOM, and it is read, changed and written back as text. */

export interface Tag {
  name: string;
  /** In the order in which they are written. Values are not escaped. */
  attributes: Record<string, string>;
  /** A string is text, not escaped. A tag with no children is written as `<name/>`. */
  children: (Tag | string)[];
}

/** A tag with its name and attributes, a comment, or text. */
const TOKEN = /<(\/?)([\w:.-]+)((?:"[^"]*"|'[^']*'|[^"'>])*)>|<!--[^]*?-->|([^<]+)/g;
const ATTRIBUTE = /([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const NAMED: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const unescaped = (text: string): string =>
  text.includes('&')
    ? text.replace(
        /&(?:(amp|lt|gt|quot|apos)|#(\d+|x[\da-fA-F]+));/g,
        (_, name: string, code: string) => NAMED[name] ?? String.fromCodePoint(+`0${code}`),
      )
    : text;

const escaped = (text: string): string => text.replace(/[&<>"]/g, (character) => ESCAPES[character]!);

/** The first element of some markup. */
export function parseMarkup(markup: string): Tag {
  const open: Tag[] = [{ name: '', attributes: {}, children: [] }];
  for (const [, closes, name, list, text] of markup.matchAll(TOKEN)) {
    const { children } = open.at(-1)!;
    if (text) children.push(unescaped(text));
    else if (closes) {
      // The empty text keeps the closing tag, which HTML inside a drawing needs.
      if (!children.length) children.push('');
      if (open.length > 1) open.pop();
    } else if (name) {
      const tag: Tag = { name, attributes: {}, children: [] };
      for (let match; (match = ATTRIBUTE.exec(list!));)
        tag.attributes[match[1]!] = unescaped(match[2] ?? match[3]!);
      children.push(tag);
      if (!list!.endsWith('/')) open.push(tag);
    }
  }
  return open[0]!.children.find(isTag)!;
}

export function serialize(node: Tag | string): string {
  if (!isTag(node)) return escaped(node);
  const { name, attributes, children } = node;
  let start = `<${name}`;
  for (const key in attributes) start += ` ${key}="${escaped(attributes[key]!)}"`;
  return children.length ? `${start}>${children.map(serialize).join('')}</${name}>` : `${start}/>`;
}

export const isTag = (node: Tag | string): node is Tag => typeof node !== 'string';

/**
 * Visits a tag and all that it holds, in the order of the markup. What `visit` returns for a tag is
 * handed to each of its children, which suits what SVG inherits.
 */
export function walk<T>(tag: Tag, inherited: T, visit: (tag: Tag, inherited: T) => T): void {
  const handed = visit(tag, inherited);
  for (const child of tag.children) if (isTag(child)) walk(child, handed, visit);
}
