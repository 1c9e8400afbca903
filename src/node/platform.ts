import { platform, type Platform } from '../export/platform.js';
import { canvasLibrary, needCanvas } from './canvas/library.js';
import { owner, type ElementNode } from './dom/element.js';
import { serialize } from './dom/markup.js';
import { lengthOf, styleOf } from './dom/style.js';

const inNode: Platform = {
  styleOf,
  lengthOf,
  createElement: (namespace, name) => owner.createElementNS(namespace, name) as unknown as Element,
  serialize: (root) => serialize(root as unknown as ElementNode),
  createContext({ width, height } = { width: 1, height: 1 }) {
    const context = canvasLibrary()?.createCanvas(width, height).getContext('2d');
    // Or else the machine's locale would choose among glyphs.
    return context ? (Object.assign(context, { lang: 'en' }) as unknown as CanvasRenderingContext2D) : null;
  },
  createPath: (data = '') => new (needCanvas('png').Path2D)(data) as unknown as Path2D,
};

/** Lets the file formats work on the elements of `dom/`. No global is touched. */
export function installPlatform(): void {
  Object.assign(platform, inNode);
}
