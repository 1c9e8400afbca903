import type { ReactiveController } from 'lit';
import { lazy } from '../../shared/async/load.js';
import type { Shell } from '../../shared/shell.js';

/** Milliseconds after a frame, by when a diagram in view has begun to draw. */
const PAUSE = 150;

const loadPrint = lazy(() => import('./index.js'));
const shells = new Set<Shell>();
let printer: Awaited<ReturnType<typeof loadPrint>> | undefined;
let scheduled = false;

/** Resolves when the page can be printed. `now` is for a tool that is about to, and waits for no idle time. */
export async function readyToPrint(now = true): Promise<void> {
  if (shells.size) printer = await loadPrint().catch(() => undefined);
  await printer?.prepare(shells, now);
}

function schedule(): void {
  if (scheduled) return;
  scheduled = true;
  requestAnimationFrame(() =>
    setTimeout(() => {
      scheduled = false;
      const states = [...shells].map(({ host }) => host.status);
      // The first diagram has the network to itself. Its arrival schedules this again.
      if (states.includes('ready') || !states.includes('loading')) void readyToPrint(false);
    }, PAUSE),
  );
}

/** Printing cannot wait for anything, so each diagram is made ready for it once the page is idle. */
export function printController(shell: Shell): ReactiveController {
  return {
    hostConnected: () => (shells.add(shell), schedule()),
    hostUpdated: schedule,
    hostDisconnected: () => (shells.delete(shell), printer?.forget(shell)),
  };
}
