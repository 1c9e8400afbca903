import { css } from '../../shared/dom/sheets.js';

export const styles = css`
  svg > .marks rect {
    fill: #fbbf2430 !important;
    stroke: #d97706 !important;
    stroke-width: var(--_pixel) !important;
    pointer-events: none;
  }
  svg > .marks .current {
    fill: #fbbf2438 !important;
    stroke: #ea580c !important;
    stroke-width: calc(var(--_pixel) * 1.8) !important;
  }
  div.find {
    display: flex;
    flex: 1 1 280px;
    align-items: center;
    box-sizing: border-box;
    min-width: 0;
    max-width: 420px;
    margin-block: 2px;
    border-radius: var(--_radius);
    outline: 1px solid var(--_rule);
    outline-offset: -1px;
    font-size: 0.8125em;
  }
  div.find:has(input:focus) {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  div.find input {
    flex: 1;
    align-self: stretch;
    width: 0;
    padding: 0 10px;
    border: 0;
    outline: 0;
    background: none;
    color: var(--_fg);
    font: inherit;
    font-size: 1.077em;
    appearance: none;
  }
  div.find input::placeholder {
    color: var(--_muted);
    opacity: 1;
  }
  div.find input::-webkit-search-cancel-button {
    display: none;
  }
  div.find span {
    padding-inline-end: 4px;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  @media (pointer: coarse) {
    /* iOS zooms the page in on a smaller field. */
    div.find input {
      font-size: max(16px, 1.077em);
    }
  }
  @media (max-width: 640px) {
    div.find {
      flex-basis: 100%;
      order: 1;
      max-width: none;
    }
  }
  @media (forced-colors: active) {
    svg > .marks rect {
      fill: none !important;
      stroke: Highlight !important;
    }
  }
`;
