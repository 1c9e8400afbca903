import type { Platform } from '../export/platform.js';
import { creator } from '../export/svg/xml.js';
import type { Context } from '../shared/context.js';
import { createContext, needCanvas } from './canvas/library.js';
import { owner, type ElementNode } from './dom/element.js';
import { serialize } from './dom/markup.js';
import { lengthOf, styleOf } from './dom/style.js';

/** Lets the file formats work on the elements of `dom/`, and on the canvas of `canvas/`. */
export const nodePlatform = (context: Context): Platform => ({
  ...context,
  styleOf,
  lengthOf,
  create: creator((namespace, name) => owner.createElementNS(namespace, name) as unknown as Element),
  serialize: (root) => serialize(root as unknown as ElementNode),
  whileMounted: async (_svg, _theme, _lang, read) => read(),
  createContext,
  createPath: (data = '') => new (needCanvas('png').Path2D)(data) as unknown as Path2D,
});
