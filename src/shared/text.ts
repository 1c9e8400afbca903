/** Matches whatever one of its named parts does. */
export const anyOf = (parts: Record<string, RegExp>): RegExp =>
  new RegExp(
    Object.values(parts)
      .map(({ source }) => source)
      .join('|'),
  );

const UNSEEN = /^(style|title|desc|defs|annotation)$/;
const BREAKS = /^(br|p|div|li|text|foreignObject)$/;

/** The text that an element shows, with `\n` wherever a line ends. */
export function linesOf(node: Node): string {
  if (node.nodeName === '#text') return node.nodeValue!.replace(/\s+/g, ' ');
  const { localName } = node as Element;
  if (!localName || UNSEEN.test(localName)) return '';
  const startsLine = BREAKS.test(localName) || (localName === 'tspan' && (node as Element).hasAttribute('x'));
  return (startsLine ? '\n' : '') + [...node.childNodes].map(linesOf).join('');
}

/** The text that some elements show, on one line. */
export function textOf(...elements: Element[]): string {
  return elements
    .map(linesOf)
    .join(' ')
    .replace(/[\s\u200b]+/g, ' ')
    .trim();
}

/** The number of the line that holds a place in a text, counted from 1. None for -1, which means "not found". */
export function lineAt(text: string, index: number): number | undefined {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < index; at = text.indexOf('\n', at + 1)) line++;
  return index < 0 ? undefined : line;
}

/** The line on which something first stands in a text. */
export const lineOf = (text: string, sought: string | RegExp): number | undefined =>
  lineAt(text, typeof sought === 'string' ? text.indexOf(sought) : text.search(sought));
