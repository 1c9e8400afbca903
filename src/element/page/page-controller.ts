import type { ReactiveController } from 'lit';
import { lazy } from '../../shared/async/load.js';
import type { Shell } from '../../shared/shell.js';
import { signalListeners } from '../../theme/signals.js';
import { ColumnWidth } from './column-width.js';
import type { LayoutWatcher } from './layout-watcher.js';
import { readTogether, type PageReader } from './shared-read.js';
import type { ThemeReader } from './theme-reader.js';

let watchers: typeof import('./watchers.js') | undefined;
const loadWatchers = lazy(async () => (watchers = await import('./watchers.js')));

/** Reads the page's theme and width for a diagram that is wanted, and from then on follows their changes. */
export class PageController implements ReactiveController, PageReader {
  readonly column: ColumnWidth;
  #layout?: LayoutWatcher;
  #stopTheme?: () => void;

  /** @param adapt Has the drawing catch up with the page. */
  constructor(
    private readonly shell: Shell,
    private readonly themes: ThemeReader,
    private readonly adapt: () => void,
  ) {
    this.column = new ColumnWidth(shell.host);
    shell.host.addController(this);
  }

  /** Resolves once the page has been read. */
  follow(): Promise<void> {
    const { shell, themes } = this;
    themes.follow();
    if (themes.isFollowed) {
      signalListeners.add(this.#onSignal);
      this.#stopTheme ??= watchers?.watchTheme(shell.host, themes);
      this.#layout ??= watchers && new watchers.LayoutWatcher(shell, this.column, this.adapt);
    }
    return readTogether(this);
  }

  read(): void {
    this.themes.read();
    this.column.measure();
  }

  write(): void {
    this.themes.write();
    this.adapt();
  }

  /** Call before a drawing is shown. Until the page is watched, nothing has said what changed while that was made. */
  catchUp(): void {
    if (this.#layout) return;
    this.read();
    this.themes.write();
  }

  /** Has the theme read again in the next frame. */
  recheck = (): void => watchers?.recheck(this.themes);

  hostUpdated(): void {
    const { shell, themes } = this;
    this.#layout?.update();
    if (this.#layout || !themes.isFollowed || !(shell.drawing ?? shell.host.error)) return;
    setTimeout(() =>
      loadWatchers().then(
        () => void (this.#layout ?? (themes.isFollowed && this.follow())),
        () => {},
      ),
    );
  }

  hostDisconnected(): void {
    this.#stopTheme?.();
    this.#layout?.stop();
    this.#stopTheme = this.#layout = undefined;
    this.themes.isFollowed = false;
    signalListeners.delete(this.#onSignal);
  }

  #onSignal = (): void => {
    this.themes.noteSignal();
    this.recheck();
  };
}
