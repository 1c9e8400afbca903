interface Job {
  run: () => Promise<void>;
  distance: () => number;
  rank: number;
}

export type Queue = <T>(work: () => T | Promise<T>, distance?: () => number) => Promise<T>;

/** Milliseconds after which the page may have scrolled enough to change the order. */
const ORDER_LIFETIME = 250;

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

/** Runs jobs one at a time, the nearest first, each in a task of its own. */
export function createQueue(): Queue {
  const jobs: Job[] = [];
  let orderedAt = -Infinity;
  let running = false;

  async function drain(): Promise<void> {
    running = true;
    while (jobs.length) {
      await nextTask();
      if (jobs.length > 1 && performance.now() - orderedAt > ORDER_LIFETIME) {
        for (const job of jobs) job.rank = job.distance();
        jobs.sort((a, b) => a.rank - b.rank);
        orderedAt = performance.now();
      }
      await jobs.shift()!.run();
    }
    running = false;
  }

  return (work, distance = () => 0) =>
    new Promise((resolve, reject) => {
      jobs.push({ run: () => (async () => work())().then(resolve, reject), distance, rank: 0 });
      orderedAt = -Infinity;
      if (!running) void drain();
    });
}
