interface Entry {
  run: () => Promise<void>;
  distance: () => number;
  rank?: number;
}

export type Queue = <T>(work: () => T | Promise<T>, distance?: () => number) => Promise<T>;

/** Milliseconds after which the page may have scrolled enough to change the order. */
const ORDER_LIFETIME = 250;

/**
 * The browser lays the page out between tasks, which on a long page costs more than a drawing. So
 * jobs farther than FAR pixels, which nobody is watching, share a task for up to SLICE milliseconds.
 */
const FAR = 2000;
const SLICE = 25;
/** Milliseconds since the last job, after which the browser is sure to have had its turn. */
const PAUSE = 4;

/** Unlike a timer, a message is not held back in a background tab. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });
}

/** Whether some finished work has not been painted yet. */
let isFrameDue = false;

/** Call when there is something new to show. No job then goes ahead of the frame that shows it. */
export function expectFrame(): void {
  if (!isFrameDue) requestAnimationFrame(() => (isFrameDue = false));
  isFrameDue = true;
}

/**
 * Lets input through, but is resumed before the browser spends a frame on a diagram that is not there yet.
 * Where that is not offered, a job that comes long after the last holds nobody up by running at once.
 */
function pauseBeforeOnlyJob(sinceLastJob: number): Promise<void> | undefined {
  const { scheduler } = globalThis as { scheduler?: { yield?(): Promise<void> } };
  // It rejects if the page has started the drawing from a task of its own, and has aborted that.
  return scheduler?.yield?.().catch(() => {}) ?? (sinceLastJob < PAUSE ? nextTask() : undefined);
}

/** Runs jobs one at a time, the nearest first, and yields between them. */
export function createQueue(): Queue {
  const jobs: Entry[] = [];
  let orderedAt = 0;
  let running = false;
  let endedAt = -Infinity;

  function order(): void {
    const isOld = performance.now() - orderedAt > ORDER_LIFETIME;
    if (jobs.length < 2 || !(isOld || jobs.at(-1)!.rank === undefined)) return;
    for (const job of jobs) if (isOld || job.rank === undefined) job.rank = job.distance();
    jobs.sort((a, b) => a.rank! - b.rank!);
    if (isOld) orderedAt = performance.now();
  }

  async function drain(): Promise<void> {
    running = true;
    // Others that were asked for in the same moment arrive within a few microtasks.
    for (let turn = 0; turn < 4; turn++) await undefined;
    let isAlone = true;
    while (jobs.length) {
      isAlone &&= jobs.length === 1;
      await (isAlone && !isFrameDue ? pauseBeforeOnlyJob(performance.now() - endedAt) : nextTask());
      const end = performance.now() + SLICE;
      order();
      do await jobs.shift()!.run();
      while ((jobs[0]?.rank ?? 0) > FAR && performance.now() < end);
      endedAt = performance.now();
    }
    running = false;
  }

  return (work, distance = () => 0) =>
    new Promise((resolve, reject) => {
      jobs.push({ run: () => (async () => work())().then(resolve, reject), distance });
      if (!running) void drain();
    });
}

/** The queue for synchronous work. */
export const inTurn = createQueue();

/** Runs work that can wait until every diagram has been drawn. */
export const lastOfAll: Queue = (work) => inTurn(work, () => Infinity);
