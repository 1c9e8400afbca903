import type { Shell } from '../../shared/shell.js';
import { claim } from '../dom/index.js';
import type { Finder } from '../find/finder.js';
import type { Fullscreen } from '../fullscreen/fullscreen.js';
import type { NodeInput } from '../nodes/node-input.js';
import type { Enlarger } from '../zoom/enlarger.js';
import { HOME, sameView } from '../zoom/geometry.js';
import type { Viewport } from '../zoom/viewport.js';
import { DIRECTIONS } from '../nodes/next-node.js';
import { stepFocus } from '../toolbar/arrow-focus.js';

/** What keys act on. */
interface Viewer {
  viewport: Viewport;
  fullscreen: Fullscreen;
  finder: Finder;
  enlarger: Enlarger;
  nodes: NodeInput;
  cameByPointer: boolean;
  holdsInput: boolean;
}

/** Pixels for one arrow key, and with Shift. */
const PAN = 80;
const LONG_PAN = 320;

/** Undoes the most recent thing first. False if there is nothing to undo. */
function escape({ finder, fullscreen, viewport, nodes }: Viewer, shell: Shell): boolean {
  if (finder.isOpen) finder.close();
  else if (nodes.chooser.node) {
    nodes.rest();
    nodes.chooser.choose();
  } else if (fullscreen.isOpen) void fullscreen.close();
  else if (shell.clearHighlight()) return true;
  else if (!sameView(viewport.view, HOME) && !viewport.isSetByPage) void viewport.reset();
  else return false;
  return true;
}

/** True if the key was used. The keys that work before the viewer has loaded are the element's. */
function use(event: KeyboardEvent, target: HTMLElement, viewer: Viewer, shell: Shell): boolean {
  const { key } = event;
  if (viewer.nodes.key(key, target)) return true;
  if (target.dataset.node !== undefined) return false;
  if (key === 'Escape') return escape(viewer, shell);
  if (target === shell.stage && (key === 'Enter' || key === ' ')) {
    // Going to a node enlarges it as well.
    if (key === 'Enter' && viewer.nodes.walk.enter(viewer.nodes.graph)) return true;
    if (!viewer.enlarger.isNeeded) return false;
    void viewer.enlarger.enlarge(undefined, false);
    return true;
  }

  // After a click on a button, the arrows are still the diagram's or the page's.
  if (target.matches('[role=toolbar] > *') && !viewer.cameByPointer) {
    const arrows: [string, string] = ['ArrowLeft', 'ArrowRight'];
    if (getComputedStyle(target).direction === 'rtl') arrows.reverse();
    if (stepFocus(event, [...target.parentElement!.children] as HTMLElement[], ...arrows)) return true;
  }
  const direction = DIRECTIONS[key];
  if (!direction || !viewer.holdsInput || !shell.allows('zoom')) return false;
  void viewer.viewport.panBy({
    x: 0,
    y: 0,
    [direction.axis]: -direction.sign * (event.shiftKey ? LONG_PAN : PAN),
  });
  return true;
}

export function handleKey(event: KeyboardEvent, target: HTMLElement, viewer: Viewer, shell: Shell): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key === 'Escape') viewer.nodes.tracer.hideTooltip();
  const pressesButton = target.matches('button') && (event.key === ' ' || event.key === 'Enter');
  const wouldScrollPage = viewer.fullscreen.isOpen && /^(Arrow|Page|Home|End| )/.test(event.key);
  if (!pressesButton && (use(event, target, viewer, shell) || wouldScrollPage)) claim(event);
  else if (pressesButton || viewer.fullscreen.isOpen) event.stopPropagation();
}
