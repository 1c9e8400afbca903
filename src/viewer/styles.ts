import { css } from '../shared/dom/sheets.js';
import { styles as find } from './find/styles.js';
import { styles as fullscreen } from './fullscreen/styles.js';
import { styles as gestures } from './gestures/styles.js';
import { styles as minimap } from './minimap/styles.js';
import { styles as nodes } from './nodes/styles.js';
import { styles as toolbar } from './toolbar/styles.js';
import { styles as zoom } from './zoom/styles.js';

const common = css`
  [popover] {
    position: fixed;
    inset: auto;
    box-sizing: border-box;
    margin: 0;
    border: 0;
  }
  div.menu,
  div.minimap {
    border: 1px solid var(--_rule);
    border-radius: calc(var(--_radius) + 2px);
    background: var(--_bg);
    box-shadow: 0 1px 2px #0001, 0 6px 20px #0002;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
`;

export const styles = [common, zoom, gestures, nodes, find, toolbar, fullscreen, minimap].join('');
