import type { ReactiveController } from 'lit';
import { schemeOf, toHex } from '../../shared/color.js';
import { lazy } from '../../shared/async/load.js';
import type { Host } from '../../shared/shell.js';
import type { Scheme, Theme } from '../../shared/types.js';
import { forcedColors, plainPage, resolveColors, type Paint } from '../../theme/derive.js';
import { readPaint } from '../../theme/paint.js';
import { latestSignal, signalListeners, type Signal } from '../../theme/signals.js';
import { readChosen, readFont, readRadius } from '../../theme/variables.js';
import type { Watcher } from '../../theme/watch.js';
import { warnOnConsole } from '../../shared/warning.js';
import type { States } from '../frame/states.js';

/** There is nothing to recolour before a first picture, so watching the page follows that. */
let watching: typeof import('../../theme/watch.js') | undefined;
const loadWatching = lazy(async () => (watching = await import('../../theme/watch.js')));

/** The scheme of the last element that read the page, which is most likely the next one's too. */
let lastWanted: Scheme = 'light';

const prefers = (query: string): boolean => matchMedia(`(${query})`).matches;

/** Knows the element's theme, and follows the page once the diagram is wanted. */
export class ThemeController implements ReactiveController, Watcher {
  #follows = false;
  #stop?: () => void;
  #theme?: Theme;
  #shown = '';
  #paint?: Paint;
  #signal?: Signal;
  #signalHolds = false;

  constructor(
    private readonly host: Host,
    private readonly states: States,
    private readonly onChange: (theme: Theme, needsBackdrop: boolean) => void,
  ) {
    host.addController(this);
  }

  get value(): Theme {
    if (!this.#theme || !this.#follows) this.read();
    return this.#theme!;
  }

  /** Starts following the page. */
  follow(): void {
    this.#follows = this.host.isConnected;
    if (this.#follows) {
      this.#stop ??= watching?.watch(this.host, this);
      signalListeners.add(this.#onSignal);
    }
    // Setting the state only after the first read would have styles worked out again for each element.
    if (!this.#theme && lastWanted === 'dark') this.states.add('dark');
  }

  hostUpdated(): void {
    if (!this.#follows || this.#stop || !(this.host.shadowRoot!.querySelector('svg') ?? this.host.error))
      return;
    this.refresh();
    setTimeout(() =>
      loadWatching().then(
        () => {
          if (!this.#follows) return;
          this.follow();
          this.refresh();
        },
        () => {},
      ),
    );
  }

  refresh(): void {
    this.read();
    this.write();
  }

  recheck = (): void => watching?.recheck(this);

  hostDisconnected(): void {
    this.#stop?.();
    this.#stop = undefined;
    this.#follows = false;
    signalListeners.delete(this.#onSignal);
  }

  read(): void {
    const paint = this.host.isConnected ? readPaint(this.host) : (this.#paint ?? plainPage('light'));
    this.#weighSignal(paint);
    this.#paint = paint;
    this.#theme = this.#resolve(paint, (lastWanted = this.#wanted(paint)));
  }

  write(): void {
    const { ownerDocument, shadowRoot } = this.host;
    if (shadowRoot && ownerDocument.documentElement.dataset.darkreaderMode)
      import('../../theme/dark-reader.js').then(
        (it) => it.muteDarkReader(shadowRoot),
        () => {},
      );
    const theme = this.#theme!;
    const needsBackdrop = theme.colors.bg !== toHex(this.#paint!.bg);
    const key = JSON.stringify([theme, needsBackdrop]);
    if (key === this.#shown || !this.host.hasUpdated) return;
    this.#shown = key;
    this.onChange(theme, needsBackdrop);
  }

  /** The theme in `scheme`. Colours that the site chose for the other scheme are set aside. */
  in(scheme: Scheme): Theme {
    const present = this.value;
    if (present.scheme === scheme) return present;
    const wasDark = this.states.has('dark');
    const theme = this.#resolve(this.#paint!, scheme, true);
    this.states[wasDark ? 'add' : 'delete']('dark');
    return theme;
  }

  #onSignal = (): void => {
    this.#weighSignal(readPaint(this.host));
    this.recheck();
  };

  /** Whichever came last wins: a theme event holds until the page's background changes between light and dark. */
  #weighSignal(paint: Paint): void {
    if (this.#paint && schemeOf(this.#paint.bg) !== schemeOf(paint.bg)) this.#signalHolds = false;
    this.#paint = paint;
    const signal = latestSignal(this.host);
    if (signal === this.#signal) return;
    this.#signal = signal;
    this.#signalHolds = signal?.current() ?? false;
  }

  #wanted(paint: Paint): Scheme {
    const asked = /^(light|dark|system)$/.test(this.host.theme)
      ? this.host.theme
      : this.#signalHolds && this.#signal?.theme;
    if (asked === 'system') return prefers('prefers-color-scheme: dark') ? 'dark' : 'light';
    return (asked as Scheme) || schemeOf(paint.bg);
  }

  #resolve(paint: Paint, wanted: Scheme, insist = false): Theme {
    // Palettes pick their light or dark half by this state.
    this.states[wanted === 'dark' ? 'add' : 'delete']('dark');
    const style = getComputedStyle(this.host);
    const probe = this.host.renderRoot?.querySelector<HTMLElement>('i.probe') ?? null;
    const chosen = readChosen(style, probe);
    if (this.host.palette && !chosen.bg && document.readyState === 'complete') {
      warnOnConsole({
        message: `palette="${this.host.palette}" sets no colours. Link styles/palettes.css and check the name.`,
      });
    }
    let resolved =
      prefers('forced-colors: active') && !insist
        ? forcedColors(paint)
        : resolveColors(paint, wanted, chosen);
    const clashes = resolved.scheme !== wanted || (chosen.fg && schemeOf(chosen.fg) === wanted);
    if (insist && clashes) resolved = resolveColors(paint, wanted, {});
    return { ...resolved, font: readFont(style), radius: readRadius(style, probe) };
  }
}
