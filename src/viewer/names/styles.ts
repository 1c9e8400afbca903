import { css } from '../../shared/dom/sheets.js';

export const styles = css`
  div.names {
    position: absolute;
    inset: 0;
    pointer-events: none;
    -webkit-user-select: none;
    user-select: none;
  }
  /* The browser holds it at the edge between two scroll events, which a script cannot. */
  div.names > div {
    position: sticky;
    background: linear-gradient(var(--_bg) calc(100% - 10px), transparent);
  }
  div.names span {
    position: absolute;
    box-sizing: border-box;
    padding: 0 6px;
    overflow: hidden;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    font-size: 12px;
    line-height: 20px;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  @media print {
    div.names {
      display: none;
    }
  }
`;
