/** The room that an element holds until it is drawn. */
import { estimateSize } from '../../engines/column/estimate.js';

/** Pixels that the toolbar's row takes with a mouse. */
const BAR = 36;
/** Pixels. A height that is farther than this from the estimate is given up at once. */
const NEAR = 300;

/** The heights that the stylesheet gave tags before they were defined. Without it they are inline, and have none. */
const heights = new WeakMap<Element, number>();

/** Call before the tags are upgraded, so that the page is laid out once for all. */
export function noteHeights(): void {
  for (const tag of document.querySelectorAll('mermaid-diagram')) heights.set(tag, tag.clientHeight - BAR);
}

/** A tag keeps the height that it had, so that the page moves once and not first to an estimate. */
export function sizeToReserve(tag: Element, text: string): [width: number, height: number] {
  const [held, estimate] = [heights.get(tag)!, estimateSize(text)];
  return held > 0 && Math.abs(held - estimate[1]) < NEAR ? [1, held] : estimate;
}
