import unspacedWords from '../column/unspaced-words.js';
import options from './config/options.js';
import settings from './config/settings.js';
import faults from './faults.js';
import halos from './graphs/halos.js';
import styles from './graphs/styles.js';
import direction from './labels/direction.js';
import labels from './labels/index.js';
import tags from './labels/tags.js';
import syntax from './syntax/index.js';
import theme from './theme/index.js';
import type { Mend } from './types.js';

/** Every mend, for code that cannot wait for one. They are applied in this order, as in `loading/mends.ts`. */
export const ALL_MENDS: Mend[] = [
  settings,
  options,
  tags,
  styles,
  halos,
  labels,
  syntax,
  theme,
  faults,
  unspacedWords,
  direction,
].flat();
