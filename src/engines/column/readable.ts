import type { Size } from '../../shared/geometry.js';
import { TURNING_WIDTH } from './cramped.js';

/** The least size on screen that counts as readable, with a margin for rounding. Under it a diagram is turned or stacked. */
export const PASSABLE = 10.05;

/** From this width on, a column is a desktop's, and a graph has its author's arrangement however small that shows. */
const DESKTOP_WIDTH = 1000;

/** Pixels of height, with readable labels, past which a stack is worse than an overview that one tap enlarges. */
export const TALLEST_STACK = 4200;

/** The box that a drawing is fitted into, and what the page allows. The height is `Infinity` unless the page limits it. */
export interface Column extends Size {
  reflow: boolean;
  /** The diagram is never turned or stacked. It wins over `reflow`. */
  keepDirection?: boolean;
}

/** A layout that leaves the labels too small anyway must enlarge them this much to be worth its changes. */
export const WORTHWHILE = 1.1;

/** Whether a layout whose labels show at `size` should take the place of one that is nearer to the author's. */
export const isBetter = (size: number, nearer: number): boolean =>
  size > nearer * (size < PASSABLE ? WORTHWHILE : 1);

/** Whether nodes may be taken out of the rows that their author's layout has them in. */
export const mayRearrange = ({ width, reflow, keepDirection }: Column): boolean =>
  !keepDirection && (reflow || width < DESKTOP_WIDTH);

/** Whether a diagram that runs across, and cannot otherwise be read, may be turned to run down. */
export const mayTurn = ({ width, reflow, keepDirection }: Column): boolean =>
  !keepDirection && (reflow || width < TURNING_WIDTH);
