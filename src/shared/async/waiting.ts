/** Resolves when `work` has ended, well or badly, or when the time is up. */
export function within(milliseconds: number, work: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds);
    const done = (): void => resolve(clearTimeout(timer));
    work.then(done, done);
  });
}

/** Resolves when the page is idle, or after a second. Safari has no idle callback, and waits `instead` ms. */
export function whenIdle(instead = 0): Promise<unknown> {
  return new Promise((resolve) =>
    'requestIdleCallback' in globalThis
      ? requestIdleCallback(resolve, { timeout: 1000 })
      : setTimeout(resolve, instead),
  );
}
