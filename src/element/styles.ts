import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
    position: relative;
    min-width: 0;
    overflow-anchor: none;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  .frame {
    display: flex;
    flex-direction: column;
    position: relative;
    box-sizing: border-box;
    height: 100%;
    max-height: inherit;
    margin: 0;
    border-radius: var(--_radius);
    background: var(--_backdrop);
    color: var(--_fg);
    /* Inherited text rules would change labels after they were measured. */
    font: 16px/1.4 sans-serif;
    font-family: var(--mermaid-font, inherit);
    letter-spacing: normal;
    word-spacing: normal;
    text-indent: 0;
    text-shadow: none;
    text-transform: none;
    white-space: normal;
  }
  .stage {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    position: relative;
    min-height: 0;
    max-height: var(--mermaid-max-height);
    /* Whatever styles a diagram brings, it paints only here. */
    contain: paint;
    border-radius: inherit;
    direction: ltr;
  }
  .stage:empty {
    height: var(--_reserve);
  }
  .stage > svg {
    flex: 0 1 auto;
    max-width: 100%;
    min-height: 0;
    height: auto;
  }
  .fill .stage > svg {
    flex-grow: 1;
    width: 100%;
  }
  .stage:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  figcaption {
    padding: 8px 12px;
    color: var(--_muted);
    font-size: 14px;
    text-align: center;
    overflow-wrap: anywhere;
  }
  .top figcaption {
    order: -1;
  }
  /* A drawing made at build time holds the box, so that upgrading moves nothing. */
  .over {
    position: absolute;
    inset: 0;
  }
  .over + slot {
    display: block;
    visibility: hidden;
  }
  .probe,
  .sentinel {
    position: absolute;
    visibility: hidden;
  }
  .probe {
    border-radius: var(--mermaid-radius);
  }
  /* Its transition reports a change of the page's colours, whatever the cause. */
  .sentinel {
    border-top-color: var(--mermaid-accent, transparent);
    background: var(--mermaid-bg);
    color: var(--mermaid-fg);
    transition: 1ms;
    transition-property: color, background-color, border-top-color;
  }
`;
