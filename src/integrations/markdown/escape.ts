/**
 * Escapes for HTML text or a quoted attribute. Braces would be read by a template engine, and
 * line breaks would be lost to a minifier or end the HTML block in Markdown.
 */
export function escape(text: string): string {
  return text.replace(/[&<>"'{}`\n\r\t]/g, entity);
}

const entity = (character: string): string => `&#${character.charCodeAt(0)};`;

/** The same protection for markup that is already escaped, whose spaces a minifier would also fold. */
export function protect(markup: string): string {
  return markup
    .replace(/(?<=>)[^<]+/g, (text) => text.replace(/^ | $|(?<= ) /g, '&#160;'))
    .replace(/[{}`\n\r]/g, entity);
}

/** An element with these attributes, less those that are undefined, around `content`. */
export function element(
  name: string,
  attributes: Record<string, string | undefined>,
  content: string,
): string {
  const list = Object.entries(attributes).map(([key, value]) => {
    if (!/^[a-z][\w:-]*$/i.test(key)) throw new TypeError(`"${key}" is not an attribute name.`);
    return value === undefined ? '' : ` ${key}="${escape(`${value}`)}"`;
  });
  return `<${name}${list.join('')}>${content}</${name}>`;
}
