/** Keeps a live drawing in the box of a prerendered one, while it can be read there. Only such pages load this. */
import { ancestors } from '../../../shared/dom/ancestors.js';
import { css } from '../../../shared/dom/sheets.js';
import type { Shell } from '../../../shared/shell.js';
import { EASY, fittedScale, TOO_SMALL } from '../../../viewer/zoom/label-sizes.js';

export const styles = css`
  /* A drawing made at build time holds the box, so that upgrading moves nothing. */
  :is(figure.frame, div.spacer).over:not(dialog > *) {
    position: absolute;
    inset: 0;
  }
  /* That box has 36 px for the row, on a touch screen too. */
  figure.over:not(dialog > *) > div.held {
    margin-top: calc(36px - var(--_target) - var(--_air));
  }
  slot.under {
    display: block;
    visibility: hidden;
  }
`;

/** The share of its size that a drawing may keep and still stay in the box, as fonts differ a little. */
const TOLERANCE = 0.92;

/** Whether the prerendered box makes the live drawing harder to read than it would be on its own. */
function isSqueezed({ drawing, stage, scroller }: Shell): boolean {
  const scale = drawing && fittedScale(drawing);
  if (!scale) return false;
  const boxed = drawing.labelSize * scale;
  const free = drawing.labelSize * Math.min(1, stage.clientWidth / drawing.width);
  return (
    scroller.scrollHeight > scroller.clientHeight + 1 ||
    boxed < Math.min(EASY, free * TOLERANCE) ||
    (boxed < TOO_SMALL && free >= TOO_SMALL)
  );
}

/** Makes a change of size. A reader who has scrolled past the diagram's top keeps what follows it in place. */
function keepingWhatFollows(host: Element, change: () => void): void {
  const { top, bottom } = host.getBoundingClientRect();
  const scrolled = ancestors(host).find(({ scrollTop }) => scrollTop > 0);
  const edge = Math.max(0, scrolled?.getBoundingClientRect().top ?? 0);
  change();
  if (scrolled && top < edge && bottom < edge + scrolled.clientHeight)
    scrolled.scrollBy({ top: host.getBoundingClientRect().bottom - bottom, behavior: 'instant' });
}

/** Stops keeping to the size of the prerendered drawing, if the live one cannot be read at that size. */
export function checkBox(shell: Shell): void {
  if (shell.frame.matches('.over:not(dialog > *)') && isSqueezed(shell))
    keepingWhatFollows(shell.host, () => shell.leaveBox());
}
