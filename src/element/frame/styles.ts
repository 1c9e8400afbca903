import { css } from 'lit';

/** Classes are qualified by tag, here and in the other sheets, as a diagram's `classDef` may take any name. */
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
  figure.frame {
    --_target: 32px;
    --_air: 4px;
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
  @media (pointer: coarse) {
    figure.frame {
      --_target: 44px;
      --_air: 0px;
    }
  }
  div.bar {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    position: relative;
    color: var(--_muted);
  }
  /* The row has its height before it has its buttons, so that nothing moves. */
  div.held {
    min-height: calc(var(--_target) + var(--_air));
  }
  div.stage,
  div.layer {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-height: 0;
  }
  div.stage {
    position: relative;
    max-height: var(--mermaid-max-height);
    /* Whatever styles a diagram brings, it paints only here. */
    contain: paint;
    border-radius: inherit;
    direction: ltr;
  }
  /* Until there is a drawing, a box of its estimated size stands in, and shrinks as it would. */
  div.stage:empty::after {
    content: '';
    width: calc(var(--_width) * 1px);
    max-width: 100%;
    min-height: 0;
    aspect-ratio: var(--_width) / var(--_height);
  }
  /* In a parent that shrinks to fit, a chart would else be laid out at the toolbar's width. */
  div.stage:empty::before {
    content: '';
    width: 800px;
    max-width: 100%;
  }
  div.layer {
    align-items: center;
    justify-content: center;
  }
  div.layer > svg {
    flex: 0 1 auto;
    max-width: 100%;
    min-height: 0;
    height: auto;
  }
  figure.fill div.layer > svg {
    flex-grow: 1;
    width: 100%;
  }
  [data-zooms] {
    cursor: grab;
    /* One finger scrolls the page; a pinch is ours. */
    touch-action: pan-x pan-y;
    -webkit-user-select: none;
    user-select: none;
  }
  div.layer :is(text, foreignObject):not(a *) {
    cursor: auto;
    -webkit-user-select: text;
    user-select: text;
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  /* For screen readers. While a node has the focus, it is the ring around that node. */
  div.outline {
    position: absolute;
    width: 1px;
    height: 1px;
    contain: strict;
    pointer-events: none;
  }
  div.outline > * {
    opacity: 0;
  }
  figcaption {
    padding: 8px 12px;
    color: var(--_muted);
    font-size: 14px;
    text-align: center;
    overflow-wrap: anywhere;
  }
  figure.top figcaption {
    order: -1;
  }
  /* A drawing made at build time holds the box, so that upgrading moves nothing. */
  :host > .over {
    position: absolute;
    inset: 0;
  }
  slot.under {
    display: block;
    visibility: hidden;
  }
  i.probe,
  i.sentinel {
    display: contents;
  }
  i.probe {
    border-radius: var(--mermaid-radius);
  }
  /* Its transition reports a change of the page's colours, whatever the cause. */
  i.sentinel {
    border-top-color: var(--mermaid-accent, transparent);
    background: var(--mermaid-bg);
    color: var(--mermaid-fg);
    transition: 1ms;
    transition-property: color, background-color, border-top-color;
  }
`;
