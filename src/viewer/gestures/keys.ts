import type { Shell } from '../../shared/shell.js';
import { claim } from '../dom/index.js';
import { DIRECTIONS } from '../nodes/next-node.js';
import { isNodeItem, NodeKeyboard } from '../nodes/node-keyboard.js';
import { stepFocus } from '../toolbar/arrow-focus.js';
import { HOME, sameView } from '../zoom/geometry.js';
import type { InputTargets } from './targets.js';

/** Pixels for one arrow key, and with Shift. */
const PAN = 80;
const LONG_PAN = 320;

/** Decides what a key does. The keys that work before the viewer has loaded are in `ViewerController`. */
export class Keys {
  /** Whether the focus came by a press rather than by Tab. `:focus-visible` forgets that at the next key. */
  cameByPointer = false;

  #onNodes: NodeKeyboard;

  constructor(
    private readonly shell: Shell,
    private readonly viewer: InputTargets,
    signal: AbortSignal,
  ) {
    this.#onNodes = new NodeKeyboard(viewer.viewport, viewer.nodes);
    const onKeyUp = (event: Event): void => {
      if ((event as KeyboardEvent).key === 'Tab') this.cameByPointer = false;
    };
    shell.root.addEventListener('keyup', onKeyUp, { signal });
    shell.stage.addEventListener('focusout', (event) => this.#onNodes.blur(event), { signal });
  }

  focus(target: HTMLElement): void {
    this.#onNodes.focus(target);
  }

  press(event: KeyboardEvent, target: HTMLElement): void {
    const { nodes, fullscreen } = this.viewer;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === 'Escape') nodes.tracer.hideTooltip();
    const pressesButton = target.matches('button') && (event.key === ' ' || event.key === 'Enter');
    const wouldScrollPage = fullscreen.isOpen && /^(Arrow|Page|Home|End| )/.test(event.key);
    if (!pressesButton && (this.#use(event, target) || wouldScrollPage)) claim(event);
    else if (pressesButton || fullscreen.isOpen) event.stopPropagation();
  }

  /** True if the key was used. */
  #use(event: KeyboardEvent, target: HTMLElement): boolean {
    const { shell, viewer } = this;
    const { key } = event;
    if (this.#onNodes.press(key, target)) return true;
    if (isNodeItem(target)) return false;
    if (key === 'Escape') return this.#escape();
    if (target === shell.stage && (key === 'Enter' || key === ' ')) {
      // Going to a node enlarges it as well.
      if (key === 'Enter' && viewer.nodes.walk.enter(viewer.nodes.graph.value)) return true;
      if (!viewer.enlarger.isNeeded) return false;
      void viewer.enlarger.enlarge(undefined, false);
      return true;
    }

    // After a click on a button, the arrows are still the diagram's or the page's.
    if (target.matches('[role=toolbar] > *') && !this.cameByPointer) {
      const arrows: [string, string] = ['ArrowLeft', 'ArrowRight'];
      if (getComputedStyle(target).direction === 'rtl') arrows.reverse();
      if (stepFocus(event, [...target.parentElement!.children] as HTMLElement[], ...arrows)) return true;
    }
    const direction = DIRECTIONS[key];
    if (!direction || !viewer.holdsInput || !shell.services.allows('zoom')) return false;
    const distance = -direction.sign * (event.shiftKey ? LONG_PAN : PAN);
    void viewer.viewport.panBy({ x: 0, y: 0, [direction.axis]: distance });
    return true;
  }

  /** Undoes the most recent thing first. False if there is nothing to undo. */
  #escape(): boolean {
    const { finder, fullscreen, viewport, nodes } = this.viewer;
    if (finder.isOpen) finder.close();
    else if (nodes.chooser.node) nodes.choose();
    else if (fullscreen.isOpen) void fullscreen.close();
    else if (this.shell.services.clearHighlight()) return true;
    else if (!sameView(viewport.view, HOME) && !viewport.isSetByPage) void viewport.reset();
    else return false;
    return true;
  }
}
