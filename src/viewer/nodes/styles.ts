import { css } from '../../shared/dom/sheets.js';

export const styles = css`
  [data-dimmed] [data-piece]:not([data-lit]) {
    opacity: 0.28;
  }
  [data-lit='line']:not(g),
  [data-lit='line'] > :is(path, line) {
    stroke: var(--_accent) !important;
  }
  div.outline:focus-within {
    border-radius: calc(var(--_radius) + 3px);
    outline: 2px solid var(--_accent);
  }
  div.tooltip {
    max-width: min(320px, 90vw);
    overflow-wrap: anywhere;
    pointer-events: none;
  }
  @media (prefers-reduced-motion: no-preference) {
    [data-piece='fades'] {
      transition: opacity 0.15s;
    }
  }
  @media (forced-colors: active) {
    [data-lit='line']:not(g),
    [data-lit='line'] > :is(path, line) {
      stroke: Highlight !important;
    }
  }
`;
