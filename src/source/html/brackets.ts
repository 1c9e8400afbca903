/** Tells an author's label markup from the angle brackets that the HTML parser only took for tags. */
import { LABEL_TAGS, VOID } from './tags.js';

/** `<String>`, `<K, V[]>`, `<Value Object>`; but not a `<` that ran on to the head of the next arrow. */
const TYPE_NAME = /^<[\p{L}\p{N}_ ,.:<?&*'[\]-]*(?<![-.])>$/u;
const CLOSING_TAG = 'mermaid-diagram';

/** An opening tag, as near as the DOM can tell to how it was written. */
export function openingTag({ localName, attributes }: Element, inQuotes: boolean): string {
  // The parser turns <image>, as in List<Image>, into <img>.
  const name = localName === 'img' && !attributes.length ? 'image' : localName;
  const written = Array.from(attributes, ({ name, value }) => {
    if (!value) return ` ${name}`;
    // A double quote would end the label.
    return value.includes("'") && !inQuotes
      ? ` ${name}="${value}"`
      : ` ${name}='${value.replace(/['"]/g, (quote) => (quote === '"' ? '&quot;' : '&apos;'))}'`;
  });
  return `<${name}${written.join('')}>`;
}

export function isLabelMarkup(element: Element): boolean {
  const { localName, attributes, nextSibling } = element;
  if (!LABEL_TAGS.has(localName) || [...attributes].some(({ name, value }) => !value && name !== 'alt'))
    return false;
  if (localName === 'a' || localName === 'img') return attributes.length > 0;
  if (nextSibling || VOID.has(localName)) return true;
  // The <b> that `List<B>` becomes runs on to the end, for want of a closing tag.
  return !/\n|^["”\])}>|]/.test(element.textContent);
}

/** Whether a tag can be written out again with nothing lost but its capitals. */
export function isWhole(element: Element, tag: string): boolean {
  if (element.hasAttribute(CLOSING_TAG)) return false;
  return TYPE_NAME.test(tag) || /^<[a-z][\w-]*(?: [\w-]+='[^'\n]*')+>$/.test(tag);
}

/** Whether the parser has moved, dropped or stopped parsing what follows a tag. `before` is the character before it. */
export function hasSwallowed(element: Element, before: string): boolean {
  switch (element.localName) {
    case 'table':
      return !element.querySelector('tr');
    case 'math':
    case 'select':
    case 'svg':
    case 'template':
      return before === '<' || (/\w/.test(before) && !element.attributes.length);
    default:
      return (
        element.matches('iframe, noscript, script, style, textarea, title, xmp') &&
        element.textContent.includes(`</${CLOSING_TAG}`)
      );
  }
}

/** Whether text opens with a type argument, and not with escaped label markup. */
export function opensTypeArgument(text: string): boolean {
  const name = /^<([a-z]\w*)/i.exec(text)?.[1];
  return !!name && !LABEL_TAGS.has(name) && name !== 'BR';
}
