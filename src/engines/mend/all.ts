import type { Mend } from './types.js';

/** Every mend, for code that cannot wait for one. */
export const ALL_MENDS: Mend[] = [];
