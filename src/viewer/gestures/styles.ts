import { css } from '../../shared/dom/sheets.js';

export const styles = css`
  div.hint {
    position: absolute;
    z-index: 2;
    inset-inline: 0;
    display: flex;
    justify-content: center;
    padding: 12px;
    font-size: calc(1em * var(--_unit, 1));
    pointer-events: none;
  }
  div.bar > div.hint {
    justify-content: start;
    padding: 0;
    font-size: 1em;
  }
  @media (prefers-reduced-motion: no-preference) {
    div.hint {
      animation: appear 0.15s;
    }
  }
`;
