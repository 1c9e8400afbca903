import { css } from '../../shared/dom/sheets.js';

export const styles = css`
  div.spacer {
    max-width: 100%;
  }
  dialog {
    position: fixed;
    inset: 0;
    width: 100%;
    max-width: none;
    height: 100%;
    max-height: none;
    margin: 0;
    padding: 0;
    overflow: hidden;
    border: 0;
    background: none;
    visibility: visible;
    pointer-events: auto;
  }
  dialog figure.frame {
    padding: env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom) env(safe-area-inset-left);
    border-radius: 0;
    background: var(--_bg);
  }
  dialog div.bar {
    padding: 4px 8px;
    border-bottom: 1px solid var(--_rule);
  }
  dialog div.bar:not(div.held) {
    padding: 0;
    border: 0;
  }
  dialog span.notice {
    margin: 8px;
  }
  dialog div.source {
    margin: 0;
    border-width: 0 0 1px;
    border-radius: 0;
  }
  dialog div.source pre {
    overscroll-behavior: contain;
  }
  @media (min-width: 900px) {
    dialog figure.frame:has(div.source) {
      display: grid;
      grid-template: auto auto minmax(0, 1fr) auto / minmax(0, 1fr) min(440px, 36%);
    }
    dialog div.bar {
      grid-area: 1 / 1 / auto / -1;
    }
    dialog div.stage {
      grid-area: 3 / 1;
    }
    dialog figcaption {
      grid-area: 4 / 1;
    }
    dialog figure.top figcaption {
      grid-row: 2;
    }
    dialog div.panels {
      display: grid;
      grid-area: 2 / 2 / -1;
      min-height: 0;
    }
    dialog div.source {
      grid-template-rows: auto minmax(0, 1fr);
      min-height: 0;
      border-width: 0;
      border-inline-start-width: 1px;
    }
    dialog div.source pre {
      align-self: stretch;
      max-height: none;
    }
  }
  dialog div.stage {
    flex-basis: 0;
    max-height: none;
  }
  dialog div.stage:is(:focus-visible, [data-moved], [data-dragging])::after,
  dialog div.stage[data-moved]:focus-visible::after {
    border: 0;
  }
  dialog div.layer {
    padding: clamp(8px, 3vmin, 32px);
  }
  dialog figure.frame div.layer > svg {
    flex: 1 1 0;
    width: 100%;
    /* A diagram of three nodes should not fill a wall. */
    max-width: calc(var(--_natural) * 2.5);
  }
  dialog figure.fill div.layer > svg {
    max-width: none;
  }
  @media (prefers-reduced-motion: no-preference) {
    dialog div.layer {
      animation: appear 0.15s;
    }
  }
`;
