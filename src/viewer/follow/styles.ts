import { css } from '../../shared/dom/sheets.js';

export const styles = css`
  @media screen {
    [data-chosen] > :is(rect, path, polygon, circle, ellipse),
    [data-chosen] > g > path {
      stroke: var(--_accent) !important;
      stroke-width: 2px !important;
    }
  }
  /* Above the button that folds a group, where the two meet. */
  div.overlay:has([name='neighbour']) {
    z-index: 3;
  }
  div.overlay [name='neighbour'] {
    border-color: var(--_accent);
  }
  div.overlay [name='neighbour'] svg {
    color: var(--_accent);
  }
  div.overlay [name='neighbour'] span {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  div.overlay button[aria-pressed='true'] {
    background: var(--_fg);
    color: var(--_bg);
  }
  div.overlay kbd {
    opacity: 0.75;
  }
  /* The names at the edge say more than the minimap, and need its place. */
  figure:has([name='neighbour']) div.minimap {
    visibility: hidden;
  }
  @media (pointer: coarse) {
    div.overlay kbd {
      display: none;
    }
  }
  @media (forced-colors: active) {
    div.overlay button[aria-pressed='true'] {
      border: 3px solid Highlight;
    }
  }
`;
