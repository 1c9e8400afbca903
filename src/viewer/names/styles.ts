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
  div.names i {
    position: absolute;
    bottom: 0;
    margin-left: -0.5px;
    border-left: 1px solid var(--_border);
  }
  /* A name may lie across several lifelines. The dot at its lower edge marks its own. */
  div.names i::before {
    content: '';
    position: absolute;
    z-index: 1;
    top: calc(1.25em - 1px);
    left: -3px;
    border: 2.5px solid var(--_muted);
    border-radius: 50%;
  }
  div.names span {
    position: absolute;
    box-sizing: border-box;
    padding: 0 6px;
    overflow: hidden;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    font-size: 0.75em;
    line-height: 1.667;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  @media print {
    div.names {
      display: none;
    }
  }
`;
