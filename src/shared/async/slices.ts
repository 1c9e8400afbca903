import { inTurn } from './queue.js';

/** Work that may be put down at each `yield`. */
export type Work<T> = Generator<void, T>;

/** Milliseconds after which the browser gets a turn. The step that is under way then is finished first. */
const SLICE = 12;

export function atOnce<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Does the work in the queue, over as many tasks as it takes. */
export async function inSlices<T>(work: Work<T>, distance?: () => number, signal?: AbortSignal): Promise<T> {
  const slice = (): IteratorResult<void, T> => {
    signal?.throwIfAborted();
    for (const end = performance.now() + SLICE; ;) {
      const step = work.next();
      if (step.done || performance.now() > end) return step;
    }
  };
  for (;;) {
    const step = await inTurn(slice, distance);
    if (step.done) return step.value;
  }
}
