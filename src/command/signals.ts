/**
 * A listener for a signal runs only between turns of the event loop, and one drawing can take many
 * seconds. So the command has none, and Ctrl+C ends it at once.
 */
import { constants } from 'node:os';
import { createContext, Script, type Context } from 'node:vm';

const ENDING = ['SIGINT', 'SIGTERM'] as const;
const statusAfter = (signal: NodeJS.Signals): number => 128 + constants.signals[signal];

/** A script that is run with `breakOnSigint` is the only code that Ctrl+C stops without ending the process. */
let interruptible: { script: Script; scope: Context } | undefined;

/** Runs `work`, and then `cleanUp`, also if Ctrl+C interrupts the work. */
export function withCleanUp<T>(work: () => T, cleanUp: () => void): T {
  const { script, scope } = (interruptible ??= { script: new Script('work()'), scope: createContext() });
  try {
    return script.runInContext(Object.assign(scope, { work }), { breakOnSigint: true });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_INTERRUPTED') throw error;
  } finally {
    cleanUp();
  }
  return process.exit(statusAfter('SIGINT'));
}

/**
 * The first process of a container is sent no signal that it does not listen for. It therefore runs the
 * command as its child, and passes signals on. Resolves to the exit status.
 */
export async function runAsChild(): Promise<number> {
  const { spawn } = await import('node:child_process');
  const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
    stdio: 'inherit',
  });
  for (const signal of ENDING) process.on(signal, () => child.kill(signal));
  return new Promise((resolve) =>
    child.on('exit', (status, signal) => resolve(status ?? statusAfter(signal!))),
  );
}
