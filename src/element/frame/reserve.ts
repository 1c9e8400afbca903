/** The space that an element reserves until it is drawn. */
import { estimateSize, UNKNOWN_SIZE } from '../../engines/column/estimate.js';
import type { Host, Shell } from '../../shared/shell.js';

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
function sizeToReserve(host: Host): [width: number, height: number] {
  if (host.source == null && host.src) return UNKNOWN_SIZE;
  const [held, estimate] = [heights.get(host)!, estimateSize(String(host.source ?? host.textContent))];
  return held > 0 && Math.abs(held - estimate[1]) < NEAR ? [1, held] : estimate;
}

/** The source that each stage has its size for. An element renders several times before it is drawn. */
const reservedFor = new WeakMap<Element, unknown>();

/** Gives the empty stage the size of the drawing that is yet to come. */
export function reserveSpace({ host, stage }: Shell): void {
  const source = host.source ?? host.src ?? host.textContent;
  if (reservedFor.get(stage) === source) return;
  reservedFor.set(stage, source);
  const [width, height] = sizeToReserve(host);
  stage.style.setProperty('--_width', String(width));
  stage.style.setProperty('--_height', String(height));
}
