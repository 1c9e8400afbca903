import { lazy } from '../../shared/async/load.js';
import type { Shell } from '../../shared/shell.js';
import type { Controls } from './index.js';

let module: typeof import('./index.js') | undefined;
const loadModule = lazy(async () => (module = await import('./index.js')));

/** Fetches one element's controls once its picture is up, and keeps a reader's clicks and keys until then. */
export class ControlsLoader {
  loaded?: Controls;
  #missed: [Event, Element][] = [];

  constructor(private readonly shell: Shell) {}

  /** Never rejects: a picture is of use without them, and the next input tries again. */
  async follow(): Promise<void> {
    if (!module) {
      for (const type of ['click', 'keydown']) this.shell.root.addEventListener(type, this);
      await new Promise((resolve) => setTimeout(resolve));
    }
    await this.load().catch(() => (this.#missed = []));
  }

  async load(): Promise<Controls> {
    const { Controls } = module ?? (await loadModule());
    return (this.loaded ??= new Controls(this.shell, this.#missed));
  }

  /** Acts at once if it can, so that `zoom` reads right on the next line. */
  async use<T>(action: (controls: Controls) => T | Promise<T>): Promise<T> {
    return action(this.loaded ?? (await this.load()));
  }

  handleEvent(event: Event): void {
    if (this.loaded) return;
    this.#missed.push([event, event.target as Element]);
    void this.follow();
  }
}
