import { css } from '../../shared/dom/sheets.js';

const ACCENTED = `[data-lit='line']:not(g), [data-lit='line'] > :is(path, line)`;

export const styles = css`
  @media screen {
    [data-dimmed] [data-piece]:not([data-lit]) {
      opacity: 0.28;
    }
    ${ACCENTED} {
      stroke: var(--_accent) !important;
    }
  }
  /* Paper gets the whole diagram, unless it is a deck's page for one step of a tour. */
  :host([step]) [data-dimmed] [data-piece]:not([data-lit]) {
    opacity: 0.28;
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
    ${ACCENTED} {
      stroke: Highlight !important;
    }
  }
`;
