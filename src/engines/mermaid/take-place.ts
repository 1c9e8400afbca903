import type { Drawing } from '../../shared/types.js';
import { READABLE } from '../column/cramped.js';

/** Pixels. A stacked preview on a phone can be screens taller than Mermaid's drawing. */
const MOST_SPARE = 300;

/**
 * Gives Mermaid's drawing the height that Pele's has had on screen, so that nothing moves when it takes
 * its place. It gets its own height back once that can be done unseen, or at once if it would be unreadable
 * or lost in a mostly empty space.
 */
export function takePlaceOf(
  preview: Drawing,
  { svg, width, height, labelSize }: Drawing,
  column: number,
): void {
  const held = preview.svg.clientHeight;
  const shownWidth = Math.min(width, column || width);
  const own = (height * shownWidth) / width;
  const isSqueezed = held < own && (labelSize * held) / height < READABLE * 0.9;
  if (!held || isSqueezed || held > own + MOST_SPARE) return;
  svg.style.aspectRatio = `${shownWidth} / ${held}`;
  const observer = new IntersectionObserver((entries) => {
    const { isIntersecting, boundingClientRect } = entries.at(-1)!;
    // Above the viewport, only a browser that anchors its scrolling would hide the change.
    if (
      isIntersecting ||
      !svg.isConnected ||
      (boundingClientRect.top < 0 && !CSS.supports('overflow-anchor: auto'))
    )
      return;
    svg.style.aspectRatio = '';
    observer.disconnect();
  });
  observer.observe(svg);
}
