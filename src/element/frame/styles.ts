import { css } from '../../shared/dom/sheets.js';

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
    /* Inherited rules would change labels after they were measured, or turn and paint the drawing. */
    all: initial;
    /* --_unit is the length of one pixel on screen, which is more than 1px under an ancestor that is scaled down. */
    --_side: 32px;
    --_target: calc(var(--_side) * var(--_unit));
    --_air: 4px;
    display: flex;
    flex-direction: column;
    position: relative;
    box-sizing: border-box;
    height: 100%;
    max-height: inherit;
    break-inside: avoid;
    border-radius: var(--_radius);
    background: var(--_backdrop);
    color: var(--_fg);
    font: medium/1.4 sans-serif;
    font-family: var(--mermaid-font, inherit);
    visibility: inherit;
    pointer-events: inherit;
    interactivity: inherit;
    cursor: inherit;
    color-scheme: inherit;
    forced-color-adjust: inherit;
    print-color-adjust: inherit;
    -webkit-font-smoothing: inherit;
    -webkit-locale: inherit;
    -webkit-tap-highlight-color: inherit;
    -webkit-text-size-adjust: 100%;
  }
  @media (pointer: coarse) {
    figure.frame {
      --_side: 44px;
      --_air: 0px;
    }
  }
  /* The row has its height before it has its buttons, so that nothing moves. */
  div.held {
    flex: none;
    min-height: calc(var(--_target) + var(--_air));
  }
  div.scroller {
    display: contents;
  }
  div.stage,
  div.layer {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-height: 0;
  }
  /* A tour must show its buttons and the present step together, however tall the diagram is. */
  :host([tour][steps]) figure.frame {
    --_most: var(--_tour-height, max(400px, 75svh));
  }
  div.stage {
    position: relative;
    max-height: var(--mermaid-max-height, var(--_most));
    /* Whatever styles a diagram brings, it paints only here. */
    contain: paint;
    border-radius: inherit;
    direction: ltr;
  }
  /* Until there is a drawing, a box of its estimated size holds its place, and shrinks as it would. */
  div.stage:empty::after {
    content: '';
    width: calc(var(--_width) * 1px);
    max-width: 100%;
    min-height: 0;
    aspect-ratio: var(--_width) / var(--_height);
  }
  figure.scroll div.stage:empty::after {
    height: calc(var(--_height) * 0.75px);
  }
  /* In a parent that shrinks to fit, a chart would else be laid out at the toolbar's width. */
  div.stage:empty::before {
    content: '';
    width: 800px;
    max-width: 100%;
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  figcaption {
    padding: 8px 12px;
    color: var(--_muted);
    font-size: calc(0.875em * var(--_unit));
    text-align: center;
    overflow-wrap: anywhere;
  }
  figure.top figcaption {
    order: -1;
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
