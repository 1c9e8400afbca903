import type { Drawing } from '../../shared/types.js';

/** Pixels of the median label on screen. Under this, a drawing offers to be enlarged. */
export const TOO_SMALL = 10;
/** Under this, the view zooms in to show a match or a node. */
export const READABLE = 11;
/** Easy to read. A drawing that scrolls shrinks no further. */
export const EASY = 12;
/** What enlarging gives, so that the labels under the median are easy too. */
export const ENLARGED = 14;

/** How far the drawing is scaled to fit its box; 0 while it is hidden. */
export function fittedScale({ svg, width, height }: Drawing): number {
  const box = getComputedStyle(svg);
  return (svg.clientWidth && Math.min(parseFloat(box.width) / width, parseFloat(box.height) / height)) || 0;
}
