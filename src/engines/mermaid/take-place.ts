import type { Drawing } from '../../shared/types.js';
import { READABLE } from '../column/readable.js';

/**
 * Gives Mermaid's drawing the height that Pele's has had on screen, so that nothing moves when it takes
 * its place. It gets its own height back once that can be done unseen, or at once if it would be unreadable.
 */
export function takePlaceOf(
  preview: Drawing,
  { svg, width, height, labelSize }: Drawing,
  column: number,
): void {
  const held = preview.svg.clientHeight;
  const shownWidth = Math.min(width, column || width);
  if (!held || (held / height < shownWidth / width && (labelSize * held) / height < READABLE * 0.9)) return;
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
