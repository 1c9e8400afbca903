import { ancestors } from '../../shared/dom/ancestors.js';
import { windowOf } from './index.js';

/** The share of the window's height above which a pinned box is a sidebar or a backdrop, and no header. */
export const TALLEST_HEADER = 0.4;
/** Pixels below an edge at which to look for a header. One that floats starts a little way down. */
const DEPTHS = [1, 24];

function elementsAt(
  root: DocumentOrShadowRoot,
  x: number,
  y: number,
  seen = new Set<Element>(),
): Set<Element> {
  for (const element of root.elementsFromPoint(x, y)) {
    if (seen.has(element)) continue;
    seen.add(element);
    if (element.shadowRoot && element.localName !== 'mermaid-diagram')
      elementsAt(element.shadowRoot, x, y, seen);
  }
  return seen;
}

/** The top of the boxes that clip an element, in the window's pixels. */
export function clippedAt(host: Element): number {
  const { scrollingElement } = host.ownerDocument;
  const scrolled = ancestors(host).filter((box) => box !== scrollingElement && box.scrollTop > 0);
  return Math.max(0, ...scrolled.map((box) => box.getBoundingClientRect().top + box.clientTop));
}

/** How far down from `edge` the page's own fixed or sticky headers reach at `x`. */
export function belowHeaders(host: Element, x: number, edge: number): number {
  const tallest = windowOf(host).innerHeight * TALLEST_HEADER;
  const around = new Set([host, ...ancestors(host)]);
  const isPinned = (element: Element): boolean =>
    [element, ...ancestors(element)].some(
      (box) => !around.has(box) && /fixed|sticky/.test(getComputedStyle(box).position),
    );
  const bottoms = DEPTHS.flatMap((depth) => [...elementsAt(host.ownerDocument, x, edge + depth)])
    .filter((element) => !around.has(element) && isPinned(element))
    .map((element) => element.getBoundingClientRect())
    .flatMap(({ height, bottom }) => (height < tallest ? bottom : []));
  const lowest = Math.max(edge, ...bottoms);
  // Headers may be stacked.
  return lowest > edge && lowest < tallest ? belowHeaders(host, x, lowest) : lowest;
}
