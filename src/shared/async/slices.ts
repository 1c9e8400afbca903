import { expectFrame, inTurn } from './queue.js';

/**
 * Work that can pause. A bare `yield` lets the browser have a turn, and `yield* awaited(promise)` waits
 * for something, such as code that is fetched on first use. Work that waits for nothing can also be run
 * synchronously, so a page and a site's build share it.
 */
export type Work<T> = Generator<void | Promise<unknown>, T>;

/** Milliseconds after which the browser gets a turn. The step that is under way then is finished first. */
const SLICE = 12;

/** What `await` would give. A value that is not a promise does not pause the work. */
export function* awaited<T>(value: T | Promise<T>): Work<T> {
  if (!(value instanceof Promise)) return value;
  let outcome!: () => T;
  yield value.then(
    (result) => (outcome = () => result),
    (error: unknown) =>
      (outcome = () => {
        throw error;
      }),
  );
  return outcome();
}

/** Does the work synchronously. It must wait for nothing. */
export function atOnce<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    if (step.value) throw new Error('Synchronous work cannot wait for a promise.');
  }
}

/** Does the work with no pause but for what it waits for. */
export async function toEnd<T>(work: Work<T>): Promise<T> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    if (step.value) await step.value;
  }
}

/** Does the work in the page's queue, over as many tasks as it takes. Other work goes on while it waits. */
export async function inSlices<T>(work: Work<T>, distance?: () => number, signal?: AbortSignal): Promise<T> {
  const slice = (): ReturnType<Work<T>['next']> => {
    signal?.throwIfAborted();
    for (const end = performance.now() + SLICE; ;) {
      const step = work.next();
      if (step.done || step.value || performance.now() > end) return step;
    }
  };
  for (;;) {
    const step = await inTurn(slice, distance);
    if (step.done) {
      expectFrame();
      return step.value;
    }
    if (step.value) await step.value;
  }
}
