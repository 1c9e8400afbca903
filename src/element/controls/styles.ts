import { css } from '../../shared/dom/sheets.js';
import { barStyles } from '../toolbar/styles.js';

const stageStyles = css`
  /* The top layer is not scaled. */
  figure.frame > [popover] {
    --_unit: 1;
    --_target: var(--_side);
  }
  div.stage[data-zooms] {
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
  div.stage[data-small],
  div.stage[data-small] :is(text, foreignObject):not(a *) {
    cursor: zoom-in;
  }
  /* For screen readers. While a node has the focus, it is the ring around that node. */
  div.outline {
    position: absolute;
    width: 1px;
    height: 1px;
    /* Not of style, which would have every list of the page numbered and laid out anew. */
    contain: size layout paint;
    pointer-events: none;
  }
  div.outline > * {
    display: block;
    opacity: 0;
  }

  /* A shadow at each edge under which the drawing goes on. */
  div.scroller[data-scrolls][data-more] {
    --_shade: var(--_border), var(--_rule) 1px, var(--_wash) 6px, transparent 20px;
    background-image: var(--_left, none), var(--_right, none), var(--_top, none), var(--_bottom, none);
  }
  div[data-more~='left'] {
    --_left: linear-gradient(to right, var(--_shade));
  }
  div[data-more~='right'] {
    --_right: linear-gradient(to left, var(--_shade));
  }
  div[data-more~='top'] {
    --_top: linear-gradient(to bottom, var(--_shade));
  }
  div[data-more~='bottom'] {
    --_bottom: linear-gradient(to top, var(--_shade));
  }
  div[data-scrolls]:has(> :focus-visible) {
    outline: 2px solid var(--_accent);
  }
  div[data-scrolls]:has(> :focus-visible) > div.stage {
    outline: 0;
  }
`;

export const styles = stageStyles + barStyles;
