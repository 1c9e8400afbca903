/** Between markup and elements. It reads what the engines write, which is XML with no declarations. */
import { attributesIn, escapeAttribute, escapeText, unescapeXml } from '../../export/svg/xml-text.js';
import { SVG } from '../../export/svg/xml.js';
import { ElementNode, TextNode } from './element.js';

/** A comment, a tag with its parts, or text. */
const TOKEN = /<!--[^]*?-->|<(\/?)([\w:.-]+)((?:"[^"]*"|'[^']*'|[^"'>])*)>|([^<]+)/g;

export function parseSvg(markup: string): SVGSVGElement {
  const top = new ElementNode('');
  let open = top;
  for (const [, closes, name, list, text] of markup.matchAll(TOKEN)) {
    if (text) open.append(unescapeXml(text));
    else if (closes) open = (open.nodeName === name && open.parentElement) || open;
    else if (name) {
      const element = new ElementNode(name, SVG, attributesIn(list!));
      open.append(element);
      if (!list!.endsWith('/')) open = element;
    }
  }
  const svg = top.firstElementChild!;
  svg.remove();
  return svg as unknown as SVGSVGElement;
}

export function serialize(node: ElementNode | TextNode): string {
  if (node instanceof TextNode) return escapeText(node.data);
  const { nodeName, localName, namespaceURI, parentElement, attributes, childNodes } = node;
  if (namespaceURI !== parentElement?.namespaceURI) {
    const prefix = nodeName.slice(0, -localName.length - 1);
    attributes.unshift({ name: prefix ? `xmlns:${prefix}` : 'xmlns', value: namespaceURI });
  }
  const start =
    nodeName + attributes.map(({ name, value }) => ` ${name}="${escapeAttribute(value)}"`).join('');
  return childNodes.length ? `<${start}>${childNodes.map(serialize).join('')}</${nodeName}>` : `<${start}/>`;
}
