import { readFlags, UsageError } from './options/flags.js';
import { printable } from './report.js';

/** Resolves to the exit status. */
export async function main(args: string[]): Promise<number> {
  try {
    const flags = readFlags(args);
    // Both engines lay a gantt chart out in local time, in which a day may have 23 hours.
    process.env.TZ = 'UTC';
    const isIdle = !args.length && process.stdin.isTTY;
    if (flags.help || flags.version || isIdle) {
      const { HELP, version } = await import('./options/help.js');
      console.log(flags.version ? version() : HELP);
      return isIdle ? 2 : 0;
    }
    if (flags.watch) return await (await import('./watch.js')).watch(flags);
    const { runOnce } = await import('./run.js');
    return await runOnce(flags);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    console.error(`mermaid-diagram: ${printable(error.message)}`);
    return 2;
  }
}
