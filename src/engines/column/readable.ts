/** Pixels on screen under which labels are hard to read. */
export const READABLE = 11;

/** Pixels of width under which `reflow` turns any diagram that overflows. It is Pele's own breakpoint. */
export const TURNING_WIDTH = 640;

/** The box that a drawing is fitted into. Its height is `Infinity` unless the page limits it. */
export type Room = Record<'width' | 'height', number>;

/** How large labels of `labelSize` show, once a drawing has shrunk into its room. */
export function shownSize({ width, height }: Room, labelSize: number, room: Room): number {
  return labelSize * Math.min(1, room.width / width, room.height / height);
}

/** Whether a drawing in its natural layout should be laid out again for a column of `width`. */
export function isCramped(natural: Room, labelSize: number, width: number, reflow: boolean): boolean {
  const overflows = width > 0 && natural.width > width;
  return overflows && ((reflow && width < TURNING_WIDTH) || (labelSize * width) / natural.width < READABLE);
}
