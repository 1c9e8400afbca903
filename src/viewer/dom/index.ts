import type { Size } from '../../shared/geometry.js';
import { setAttributes, type Attributes } from './make.js';

export function makeSvg(tag: string, attributes: Attributes, ...children: Node[]): SVGElement {
  const element = setAttributes(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes);
  element.append(...children);
  return element;
}

export const CROSS = 'm7 7 10 10M17 7 7 17';

/** Keeps an event from the page: from its scrolling, its shortcuts and its slide deck. */
export function claim(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/** False for a piece that `steps` has yet to uncover. */
export function isShown(element: Element): boolean {
  return getComputedStyle(element).visibility === 'visible';
}

export function focusedIn(root: ShadowRoot): HTMLElement | null {
  return root.activeElement as HTMLElement | null;
}

/** The window that shows a node. After a move into an iframe, that is not the script's own. */
export function windowOf(node: Node): Window {
  return node.ownerDocument?.defaultView ?? window;
}

export function windowSize(node: Node): Size {
  const { innerWidth: width, innerHeight: height } = windowOf(node);
  return { width, height };
}

/** Whether both sides of the window have changed, as they do when a phone is turned. */
export function isTurned(before: Size, node: Node): boolean {
  const { width, height } = windowSize(node);
  return width !== before.width && height !== before.height;
}

export const prefersReducedMotion = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;
