import { lazy } from '../shared/async/load.js';
import { toEnd } from '../shared/async/slices.js';
import type { Source } from '../shared/types.js';
import { attemptSource, type Loaders } from './attempt-source.js';
import type { Attempt } from './attempt.js';

const loadLanguages = lazy(() => import('./languages/index.js'));

const ON_DEMAND: Loaders = {
  repairs: lazy(async () => (await import('./repair/draw-repaired.js')).drawRepaired),
  translator: async (language) => (await loadLanguages()).loadTranslator(language),
};

/** Draws a source, translated or repaired if it has to be. The code for that is fetched only then. */
export function drawSource<T>(source: Source, attempt: Attempt<T>): Promise<T> {
  return toEnd(attemptSource(source, attempt, ON_DEMAND));
}
