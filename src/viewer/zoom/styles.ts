import { css } from '../../shared/dom/sheets.js';

export const styles = css`
  div.stage[data-zooms][data-cut-off]:not([data-zoomed], dialog *) {
    touch-action: pan-y;
  }
  div.stage[data-zooms][data-zoomed],
  dialog div.stage {
    touch-action: none;
  }
  /* Shows where the drawing is cut off. In a drag it also takes the pointer, so the drawing is not restyled. */
  div.stage[data-moved]::after,
  div.stage[data-dragging]::after {
    content: '';
    position: absolute;
    inset: 0;
    border: 1px solid var(--_rule);
    border-radius: inherit;
    pointer-events: none;
  }
  div.stage[data-dragging]::after {
    cursor: grabbing;
    pointer-events: auto;
  }
  div.stage[data-moved]:focus-visible::after {
    border: 2px solid var(--_accent);
  }
  i.marker {
    position: absolute;
    scroll-margin: 24px;
  }
`;
