import { css } from '../../shared/dom/sheets.js';

export const styles = css`
  div.hint {
    position: absolute;
    z-index: 2;
    inset-inline: 0;
    display: flex;
    justify-content: center;
    padding: 12px;
    pointer-events: none;
  }
  div.bar > div.hint {
    justify-content: start;
    padding: 0;
  }
  @media (prefers-reduced-motion: no-preference) {
    div.hint {
      animation: appear 0.15s;
    }
  }
`;
