import { css } from '../../shared/dom/sheets.js';

export const styles = css`
  @media (hover: hover) {
    :is(div.bar, div.panels) button:hover {
      background: var(--_wash);
      color: var(--_fg);
    }
  }
  div.menu {
    min-width: 180px;
    max-height: 100vh;
    padding: 4px;
    color: var(--_fg);
  }
  div.menu button {
    display: flex;
    align-items: center;
    gap: 10px;
    width: 100%;
    height: var(--_target);
    padding: 0 8px;
    border: 0;
    border-radius: var(--_radius);
    background: none;
    color: inherit;
    font: inherit;
    font-size: 0.875em;
    white-space: nowrap;
    cursor: pointer;
  }
  div.menu button:is(:hover, :focus-visible),
  div.bar button[aria-expanded='true'] {
    background: var(--_wash);
  }
  div.menu svg,
  div.menu kbd {
    color: var(--_muted);
  }
  div.menu kbd {
    margin-inline-start: auto;
    font: inherit;
  }
  @media (pointer: coarse) {
    div.menu kbd {
      display: none;
    }
  }

  div.source {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto auto;
    align-items: center;
    margin-block: 2px 8px;
    border: 1px solid var(--_rule);
    border-radius: var(--_radius);
    color: var(--_muted);
    font-size: 0.8125em;
    text-align: start;
  }
  div.source span {
    padding-inline: 12px;
  }
  div.source pre {
    grid-column: 1 / -1;
    max-height: min(16em, 35vh);
    margin: 0;
    padding: 10px 12px;
    overflow: auto;
    border-top: 1px solid var(--_rule);
    color: var(--_fg);
    font: 1em/1.5 ui-monospace, SFMono-Regular, Menlo, Consolas, monospace;
    tab-size: 4;
  }
`;
