/** `--watch`: draws an input again when it, or a file that it draws on, changes. */
import { watch as watchFolder, type FSWatcher } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { listInputs, statOf, type Input } from './files/inputs.js';
import { realPath } from './files/project.js';
import { UsageError, type Flags } from './options/flags.js';
import { Report } from './report.js';
import { runPass } from './run.js';

/** Milliseconds for an editor to finish saving. */
const SETTLE = 60;

function stampOf(path: string): string {
  const stat = statOf(path);
  return `${stat?.ino} ${stat?.size} ${stat?.mtimeMs}`;
}

/** Folders are watched, not files: editors save by putting a new file in the old one's place. */
class Folders {
  #watchers = new Map<string, FSWatcher>();
  #changed = false;
  #wake = (): void => {};

  watch(folders: string[]): void {
    // A folder that was removed and made again is another folder.
    const wanted = new Map(folders.map((folder) => [`${statOf(folder)?.ino} ${resolve(folder)}`, folder]));
    for (const [key, watcher] of this.#watchers) {
      if (wanted.has(key)) continue;
      watcher.close();
      this.#watchers.delete(key);
    }
    const onChange = (): void => {
      this.#changed = true;
      this.#wake();
    };
    for (const [key, folder] of wanted) {
      if (this.#watchers.has(key) || !statOf(folder)) continue;
      try {
        this.#watchers.set(key, watchFolder(folder, onChange).on('error', onChange));
      } catch (error) {
        new Report().error(folder, error);
      }
    }
  }

  async change(): Promise<void> {
    if (!this.#changed) await new Promise<void>((resolve) => (this.#wake = resolve));
    await setTimeout(SETTLE);
    this.#changed = false;
  }
}

/** Runs until the process is told to end. */
export async function watch(flags: Flags): Promise<never> {
  const folders = new Folders();
  /** For each input, the files that it was last drawn from, as they were then. */
  const drawn = new Map<string, Map<string, string>>();
  const dependsOn = (input: Input, path: string): unknown => drawn.get(input.path)!.set(path, stampOf(path));
  const isStale = ({ path }: Input): boolean =>
    !drawn.has(path) || [...drawn.get(path)!].some(([file, stamp]) => stampOf(file) !== stamp);

  for (let isFirst = true; ; isFirst = false) {
    const listing = await listInputs(flags);
    const inputs = listing.inputs.filter(isStale);
    const watchAll = (): void =>
      folders.watch([
        ...listing.folders,
        ...flags.inputs.map((path) => dirname(path)),
        ...new Set(
          [...drawn.values()].flatMap((files) => [...files.keys()].map((path) => dirname(realPath(path)))),
        ),
      ]);
    for (const input of inputs) {
      drawn.set(input.path, new Map());
      for (const path of [input.path, flags.config]) if (path) dependsOn(input, path);
    }
    watchAll();
    try {
      if (isFirst || inputs.length) await runPass(flags, listing, { inputs, dependsOn });
    } catch (error) {
      // A config file that is being edited may be invalid for a moment.
      if (isFirst) folders.watch([]);
      if (isFirst || !(error instanceof UsageError)) throw error;
      new Report().note(error.message);
    }
    watchAll();
    if (isFirst) new Report(flags.quiet).info('Watching for changes. Ctrl+C stops.');
    await folders.change();
  }
}
