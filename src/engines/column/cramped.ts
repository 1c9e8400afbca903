/** The sizes under which a diagram needs a narrow layout. `readable.ts` has the rules for choosing one. */

/** Pixels on screen under which labels are hard to read. */
export const READABLE = 11;

/** Pixels of width under which a diagram may be turned. It is Pele's own breakpoint. */
export const TURNING_WIDTH = 640;
