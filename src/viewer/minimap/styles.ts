import { css } from '../../shared/dom/sheets.js';

export const styles = css`
  div.minimap {
    position: absolute;
    z-index: 1;
    right: 12px;
    bottom: 12px;
    padding: 6px;
    contain: layout style;
    cursor: pointer;
    will-change: transform;
  }
  div.minimap canvas {
    position: absolute;
    width: calc(100% - 12px);
    height: calc(100% - 12px);
  }
  div.minimap div {
    position: relative;
    border-radius: 2px;
    outline: 1.5px solid var(--_accent);
    background: color-mix(in srgb, var(--_accent) 12%, transparent);
  }
  @media (prefers-reduced-motion: no-preference) {
    div.minimap {
      animation: appear 0.15s;
    }
  }
`;
