/**
 * All that the file formats need of their host, beyond a tree of elements. A page and
 * `mermaid-diagram/node` each pass in their own, so that one flattener and one painter serve both.
 */
import type { Context } from '../shared/context.js';
import type { Size } from '../shared/geometry.js';
import type { Theme } from '../shared/types.js';
import type { Create } from './svg/xml.js';

export type { Size };

export interface Platform extends Context {
  styleOf(element: Element): CSSStyleDeclaration;
  /** An attribute in user units, or the first of a list of them. Nothing for an empty list. */
  lengthOf(element: Element, name: string): number | undefined;
  create: Create;
  serialize(root: Element): string;
  /** Runs `read` while the styles and places in a drawing can be read. */
  whileMounted<T>(svg: SVGSVGElement, theme: Theme, lang: string, read: () => T): Promise<T>;
  /** Nothing where there is no canvas. */
  createContext(size?: Size, settings?: CanvasRenderingContext2DSettings): CanvasRenderingContext2D | null;
  createPath(data?: string): Path2D;
}
