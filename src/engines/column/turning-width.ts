/** Pixels of width under which `reflow` turns a diagram. It is Pele's own breakpoint. */
export const TURNING_WIDTH = 640;
