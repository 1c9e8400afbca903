import { css } from '../shared/sheets.js';

export const styles = css`
  div.stage[data-zooms][data-zoomed],
  dialog div.stage {
    touch-action: none;
  }
  /* Shows where the drawing is cut off. In a drag it also takes the pointer, so the drawing is not restyled. */
  div.stage[data-moved]::after,
  div.stage[data-dragging]::after {
    content: '';
    position: absolute;
    inset: 0;
    border: 1px solid var(--_rule);
    border-radius: inherit;
    pointer-events: none;
  }
  div.stage[data-dragging]::after {
    cursor: grabbing;
    pointer-events: auto;
  }
  div.stage[data-moved]:focus-visible::after {
    border: 2px solid var(--_accent);
  }
  @media (hover: hover) {
    :is(div.bar, div.panels) button:hover {
      background: var(--_wash);
      color: var(--_fg);
    }
  }
  i.marker {
    position: absolute;
    scroll-margin: 24px;
  }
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

  [popover] {
    position: fixed;
    inset: auto;
    box-sizing: border-box;
    margin: 0;
    border: 0;
  }
  div.tooltip {
    max-width: min(320px, 90vw);
    overflow-wrap: anywhere;
    pointer-events: none;
  }
  div.menu,
  div.minimap {
    border: 1px solid var(--_rule);
    border-radius: calc(var(--_radius) + 2px);
    background: var(--_bg);
    box-shadow: 0 1px 2px #0001, 0 6px 20px #0002;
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
    font-size: 14px;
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
    font-size: 13px;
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
    font-size: 14px;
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
      font-size: 16px;
    }
    div.menu kbd {
      display: none;
    }
  }
  @media (max-width: 640px) {
    div.find {
      flex-basis: 100%;
      order: 1;
      max-width: none;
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
    font-size: 13px;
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
    font: 13px/1.5 ui-monospace, SFMono-Regular, Menlo, Consolas, monospace;
    tab-size: 4;
  }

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
    [data-piece='fades'] {
      transition: opacity 0.15s;
    }
    div.hint,
    div.minimap {
      animation: appear 0.15s;
    }
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
  @media (forced-colors: active) {
    svg > .marks rect {
      fill: none !important;
      stroke: Highlight !important;
    }
    [data-lit='line']:not(g),
    [data-lit='line'] > :is(path, line) {
      stroke: Highlight !important;
    }
  }
`;
