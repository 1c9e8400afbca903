/**
 * All that the file formats need of a browser, beyond a tree of elements. `mermaid-diagram/node` puts
 * its own in their place, so that one flattener and one painter serve both.
 */

export interface Size {
  width: number;
  height: number;
}

export interface Platform {
  styleOf(element: Element): CSSStyleDeclaration;
  /** An attribute in user units, or the first of a list of them. Nothing for an empty list. */
  lengthOf(element: Element, name: string): number | undefined;
  /** An element of a file. */
  createElement(namespace: string, name: string): Element;
  serialize(root: Element): string;
  /** Nothing where there is no canvas. */
  createContext(size?: Size, settings?: CanvasRenderingContext2DSettings): CanvasRenderingContext2D | null;
  createPath(data?: string): Path2D;
}

type Lengths = Record<string, SVGAnimatedLength | SVGAnimatedLengthList | undefined>;

let inert: Document | undefined;

export const platform: Platform = {
  styleOf: (element) => getComputedStyle(element),
  lengthOf(element, name) {
    const value = (element as unknown as Lengths)[name]?.baseVal;
    if (!value || 'value' in value) return value?.value;
    return value.numberOfItems ? value.getItem(0).value : undefined;
  },
  // A document with no window loads nothing, and the page's Content Security Policy has no say in it.
  createElement: (namespace, name) =>
    (inert ??= document.implementation.createDocument(null, null)).createElementNS(namespace, name),
  serialize: (root) => new XMLSerializer().serializeToString(root),
  createContext: (size, settings) =>
    Object.assign(document.createElement('canvas'), size).getContext('2d', settings),
  createPath: (data) => new Path2D(data),
};
