import gantt from './charts/gantt.js';
import pie from './charts/pie.js';
import config from './config/index.js';
import options from './graphs/options.js';
import sharedEnds from './graphs/shared-ends.js';
import styles from './graphs/styles.js';
import direction from './labels/direction.js';
import generics from './labels/generics.js';
import tags from './labels/tags.js';
import theme from './theme/index.js';
import type { Mend } from './types.js';

/** Every mend, for code that cannot wait for one. They are applied in this order, as in `optional-code.ts`. */
export const ALL_MENDS: Mend[] = [
  config,
  options,
  generics,
  tags,
  styles,
  sharedEnds,
  gantt,
  theme,
  pie,
  direction,
];
