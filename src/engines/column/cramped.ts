/** Whether a diagram needs a narrow layout at all. `readable.ts` has the rules for choosing one. */
import type { Size } from '../../shared/geometry.js';

/** Pixels on screen under which labels are hard to read. */
export const READABLE = 11;

/** Pixels of width under which a diagram may be turned. It is Pele's own breakpoint. */
export const TURNING_WIDTH = 640;

/** Whether a drawing in its natural layout should be laid out again for a column of `width`. */
export function isCramped(natural: Size, labelSize: number, width: number, reflow: boolean): boolean {
  const overflows = width > 0 && natural.width > width;
  return overflows && ((reflow && width < TURNING_WIDTH) || (labelSize * width) / natural.width < READABLE);
}
