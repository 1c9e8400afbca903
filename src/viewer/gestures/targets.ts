import type { Finder } from '../find/finder.js';
import type { Fullscreen } from '../fullscreen/fullscreen.js';
import type { Nodes } from '../nodes/index.js';
import type { Enlarger } from '../zoom/enlarger.js';
import type { Viewport } from '../zoom/viewport.js';
import type { Hint } from './hint.js';

/** The parts of the viewer that a reader's input acts on. */
export interface InputTargets {
  viewport: Viewport;
  fullscreen: Fullscreen;
  finder: Finder;
  enlarger: Enlarger;
  nodes: Nodes;
  hint: Hint;
  /** Whether one finger and the arrow keys move the view. Otherwise they are the page's. */
  holdsInput: boolean;
}
