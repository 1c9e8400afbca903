import { toEnd } from '../../shared/async/slices.js';
import { pageContext } from '../../shared/context.js';
import type { Source } from '../../shared/types.js';
import { drawRepaired } from './draw-repaired.js';

/** @deprecated Call `drawSource()` or `drawSourceSync()`. */
export function withRepairs<T>(source: Source, draw: (text: string) => T, partial = false): T {
  const work = drawRepaired<T>(source, { context: pageContext(), parse() {}, draw, partial });
  const step = work.next();
  if (step.done) return step.value;
  return Promise.resolve(step.value).then(() => toEnd(work)) as T;
}
