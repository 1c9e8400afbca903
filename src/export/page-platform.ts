import type { Context } from '../shared/context.js';
import { whileMounted } from './flatten/mount.js';
import type { Platform } from './platform.js';
import { creator } from './svg/xml.js';

type Lengths = Record<string, SVGAnimatedLength | SVGAnimatedLengthList | undefined>;

/** The browser's own styles, elements and canvas. */
export function pagePlatform(context: Context): Platform {
  // A document with no window loads nothing, and the page's Content Security Policy has no say in it.
  const inert = document.implementation.createDocument(null, null);
  return {
    ...context,
    styleOf: (element) => getComputedStyle(element),
    lengthOf(element, name) {
      const value = (element as unknown as Lengths)[name]?.baseVal;
      if (!value || 'value' in value) return value?.value;
      return value.numberOfItems ? value.getItem(0).value : undefined;
    },
    create: creator((namespace, name) => inert.createElementNS(namespace, name)),
    serialize: (root) => new XMLSerializer().serializeToString(root),
    whileMounted,
    createContext: (size, settings) =>
      Object.assign(document.createElement('canvas'), size).getContext('2d', settings),
    createPath: (data) => new Path2D(data),
  };
}
