import { css } from '../../../shared/dom/sheets.js';

export const styles = css`
  div.layer {
    align-items: center;
    justify-content: center;
    /* The size that labels were measured with, whatever the reader's default font. */
    font-size: 16px;
  }
  div.layer > svg {
    flex: 0 1 auto;
    max-width: 100%;
    min-height: 0;
    height: auto;
  }
  /*
   * Otherwise Chromium shapes the text of each scaled drawing anew, in a font of that size. Mermaid's labels are
   * clipped to the size that they were measured at, and Firefox would report no box for a line of such text.
   */
  @supports not (-moz-appearance: none) {
    div.layer[data-engine='pele'] {
      text-rendering: geometricPrecision;
    }
  }
  figure.scaled div.layer > svg {
    width: calc(var(--_drawn-width) * var(--_unit));
  }
  figure.fill div.layer > svg {
    flex-grow: 1;
    width: 100%;
  }
  /* A parent that shrinks to fit leaves space for the buttons before they come. */
  div.held + div.panels::before {
    content: '';
    display: block;
    width: calc(var(--_target) * 7);
    max-width: 100%;
  }
  /* Tracks that may shrink to nothing, or a flex or grid parent would grow as wide as the drawing. */
  figure.frame:not(dialog > *) > div[data-scrolls] {
    display: grid;
    flex: 1 1 auto;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    max-height: var(--mermaid-max-height, var(--_most));
    overflow: auto;
    overscroll-behavior-x: contain;
    scrollbar-width: thin;
    background-color: var(--_behind);
    direction: ltr;
  }
  figure.frame:not(dialog > *) > div[data-scrolls] > div.stage {
    min-width: calc(var(--_least-width) * var(--_unit));
    min-height: calc(var(--_least-height) * var(--_unit));
    max-height: none;
    background: none !important;
  }
  div.scroller {
    border-radius: inherit;
  }
`;
