import { lineage } from '../../shared/dom/ancestors.js';
import type { Box } from '../../shared/geometry.js';
import type { Shell } from '../../shared/shell.js';
import { windowOf } from './index.js';
import { belowHeaders, clippedAt } from './top-edge.js';

/** The part of the stage that a reader can see, in the window's pixels. Its size is not positive if none is. */
export function visibleArea({ host, stage, scroller }: Shell): Box {
  const { innerWidth, innerHeight } = windowOf(host);
  const { left, top, right, bottom } = (scroller.clientWidth ? scroller : stage).getBoundingClientRect();
  const x = Math.max(left, 0);
  const width = Math.min(right, innerWidth) - x;
  const y = Math.max(top, stage.closest('dialog') ? 0 : belowHeaders(host, x + width / 2, clippedAt(host)));
  return { x, y, width, height: Math.min(bottom, innerHeight) - y };
}

/** Calls `listener` whenever the drawing moves on screen: by scrolling, resizing, panning or zooming. */
export function whenDrawingMoves(
  { host, root, stage }: Shell,
  listener: () => void,
  signal: AbortSignal,
): void {
  const options = { capture: true, passive: true, signal };
  // A scroll event does not leave its shadow root.
  for (const node of lineage(root)) if (!node.parentNode) node.addEventListener('scroll', listener, options);
  windowOf(host).addEventListener('resize', listener, options);
  stage.addEventListener('view', listener, options);
}
