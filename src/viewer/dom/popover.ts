import { windowOf } from './index.js';
import { clamp } from '../zoom/geometry.js';

/** Pixels between a floating box and its anchor, or the window's edge. */
const GAP = 6;

export interface Popover {
  place(): void;
  remove(): void;
}

/** Shows a box in the top layer, where nothing clips it: under its anchor, or else over it. */
export function showPopover(
  box: HTMLElement,
  parent: Element,
  anchor: Element,
  align: 'centre' | 'end',
): Popover {
  const view = windowOf(parent);
  const place = (): void => {
    const { innerHeight, document } = view;
    const { left, right, top, bottom } = anchor.getBoundingClientRect();
    const { offsetWidth: width, offsetHeight: height } = box;
    const atEnd = getComputedStyle(parent).direction === 'rtl' ? left : right - width;
    const x = align === 'end' ? atEnd : (left + right - width) / 2;
    const y =
      bottom + height + GAP * 2 > innerHeight && top > height + GAP ? top - height - GAP : bottom + GAP;
    box.style.left = `${clamp(x, GAP, document.documentElement.clientWidth - width - GAP)}px`;
    box.style.top = `${Math.max(0, Math.min(y, innerHeight - height))}px`;
  };
  // An attribute, so that a browser without popovers still styles it.
  box.setAttribute('popover', 'manual');
  parent.append(box);
  box.showPopover?.();
  place();
  const shown = new AbortController();
  for (const type of ['scroll', 'resize'])
    view.addEventListener(type, place, { capture: true, signal: shown.signal });
  return {
    place,
    remove() {
      shown.abort();
      box.remove();
    },
  };
}
