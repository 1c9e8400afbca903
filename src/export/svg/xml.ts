export const SVG = 'http://www.w3.org/2000/svg';
export const HTML = 'http://www.w3.org/1999/xhtml';
export const XLINK = 'http://www.w3.org/1999/xlink';
const PREFIXES: Record<string, string> = {
  xlink: XLINK,
  xml: 'http://www.w3.org/XML/1998/namespace',
  xmlns: 'http://www.w3.org/2000/xmlns/',
};

/** Characters that XML 1.0 cannot hold, even escaped. */
export const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export type Attributes = Record<string, string | number | undefined>;

export function round(value: number, digits = 2): number {
  return +value.toFixed(digits);
}

/** Makes an element of the file. It is never connected to a page. */
export type Create = (
  name: string,
  attributes?: Attributes,
  children?: (Node | string)[],
  namespace?: string,
) => SVGElement;

export function creator(createElement: (namespace: string, name: string) => Element): Create {
  return (name, attributes = {}, children = [], namespace = SVG) => {
    const element = createElement(namespace, name) as SVGElement;
    setAttributes(element, attributes);
    for (const child of children) element.append(child);
    return element;
  };
}

export function setAttributes(element: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) continue;
    const namespace = name.includes(':') ? PREFIXES[name.split(':')[0]!]! : null;
    element.setAttributeNS(namespace, name, String(typeof value === 'number' ? round(value, 3) : value));
  }
}

/** Shows `rich` in browsers, which are the only readers that know HTML, and `plain` everywhere else. */
export function forBrowsers(rich: Element, plain: Element[], create: Create): SVGElement {
  setAttributes(rich, { requiredExtensions: HTML });
  return create('switch', {}, [rich, create('g', {}, plain)]);
}

export const isText = (node: Node): node is Text => node.nodeName === '#text';
