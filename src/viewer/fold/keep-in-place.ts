import { ancestors } from '../../shared/dom/ancestors.js';
import type { Point } from '../../shared/geometry.js';
import type { Shell } from '../../shared/shell.js';
import { clamp, HOME, snugView } from '../zoom/geometry.js';
import { ENLARGED, TOO_SMALL } from '../zoom/label-sizes.js';
import type { Viewport } from '../zoom/viewport.js';

/** A zoomed reader gets the fitted view if its labels are at least this share of the size that they had. */
const NEAR_ENOUGH = 0.8;

/** What was clicked, in the new drawing. */
export interface Anchor {
  /** The group's box. */
  element: Element;
  /** Where its title or button is now, in the window. */
  position(): Point;
  /** Where that should be. */
  target: Point;
}

/** The smallest label size at which a fitted view will do after a fold, and the size to zoom to otherwise. */
export function readingSize({ fittedLabel, textScale, view }: Viewport): { least: number; wanted: number } {
  const size = fittedLabel * view.zoom;
  if (view.zoom > 1) return { least: size * NEAR_ENOUGH, wanted: size };
  return { least: size < TOO_SMALL ? 0 : TOO_SMALL, wanted: Math.min(size, ENLARGED * textScale) };
}

/** The boxes that a reader can scroll, from the innermost to the page. */
function scrollersAround(stage: Element): Element[] {
  if (stage.closest('dialog')) return [];
  const { scrollingElement } = stage.ownerDocument;
  return ancestors(stage).filter(
    (box) => box === scrollingElement || /auto|scroll/.test(getComputedStyle(box).overflowY),
  );
}

/**
 * Brings what was clicked back to where it was before the new layout. The gentlest means come first: moving the
 * drawing where that hides none of it, then scrolling the page, and only then moving part of it out of view.
 */
export function keepInPlace(shell: Shell, viewport: Viewport, anchor: Anchor, zoom: number): void {
  const { stage, scroller } = shell;
  const mayMove = shell.services.allows('zoom');
  /** How far the anchor has yet to go, in the stage's pixels. */
  const gap = (): Point => {
    const [{ x, y }, { pageScale }] = [anchor.position(), viewport];
    return { x: (anchor.target.x - x) / pageScale, y: (anchor.target.y - y) / pageScale };
  };

  if (mayMove && zoom > 1) {
    viewport.raiseStage(false);
    viewport.pin({ ...HOME, zoom });
    viewport.pin(snugView({ zoom, ...gap() }, viewport.size, viewport.fitted));
  } else {
    const { size, fitted } = viewport;
    const [across, down] = [(size.width - fitted.width) / 2, (size.height - fitted.height) / 2];
    const { x, y } = gap();
    viewport.pin({ zoom: 1, x: clamp(x, -across, across), y: clamp(y, -down, down) });
  }

  for (const box of scrollersAround(stage)) {
    const { x, y } = gap();
    box.scrollBy({ left: box === scroller ? -x : 0, top: -y, behavior: 'instant' });
  }
  if (!mayMove) return;

  // A page that is at its top cannot follow a drawing that has shrunk, so the stage keeps some of its height.
  const { view } = viewport;
  if (view.zoom === 1 && gap().y > 1) viewport.padStage(gap().y);
  const rest = gap();
  if (view.zoom === 1) {
    // A drawing that fits is cut off at the side only as far as it takes to keep the group under the pointer.
    const { left, right } = anchor.element.getBoundingClientRect();
    const { x } = anchor.target;
    rest.x = (x - clamp(x, left, Math.max(right, anchor.position().x))) / viewport.pageScale;
  }
  viewport.pin({ zoom: view.zoom, x: view.x + rest.x, y: view.y + rest.y });
}
