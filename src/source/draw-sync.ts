import { atOnce } from '../shared/async/slices.js';
import type { Source } from '../shared/types.js';
import { attemptSource, type Loaders } from './attempt-source.js';
import type { Attempt } from './attempt.js';
import { TRANSLATORS } from './languages/translate.js';
import { drawRepaired } from './repair/draw-repaired.js';

const BUNDLED: Loaders = { repairs: () => drawRepaired, translator: (language) => TRANSLATORS[language] };

/** `drawSource()` for code that cannot wait. Neither function of `attempt` may return a promise. */
export function drawSourceSync<T>(source: Source, attempt: Attempt<T>): T {
  return atOnce(attemptSource(source, attempt, BUNDLED));
}
