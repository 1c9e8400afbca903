import { schemeOf, toHex } from '../../shared/color.js';
import type { Host } from '../../shared/shell.js';
import type { Scheme, Theme } from '../../shared/types.js';
import { forcedColors, plainPage, resolveColors, type Paint } from '../../theme/derive.js';
import { readPaint } from '../../theme/paint.js';
import { latestSignal, type Signal } from '../../theme/signals.js';
import { readChosen, readFont, readRadius } from '../../theme/variables.js';
import type { Watcher } from '../../theme/watch.js';
import { warnOnConsole } from '../../shared/console.js';
import type { States } from '../frame/states.js';

/** What the last element showed, which is most likely what the next one will. */
let last: [theme: Theme, needsBackdrop: boolean] | undefined;

const prefers = (query: string): boolean => matchMedia(`(${query})`).matches;

/** Knows the element's theme, as the page and the element's attributes give it. */
export class ThemeReader implements Watcher {
  /** Whether changes of the page are reported. If not, the page is read each time that the theme is asked for. */
  isFollowed = false;
  #theme?: Theme;
  #shown = '';
  #paint?: Paint;
  #signal?: Signal;
  #signalHolds = false;

  constructor(
    private readonly host: Host,
    private readonly states: States,
    private readonly show: (theme: Theme, needsBackdrop: boolean) => void,
  ) {}

  get value(): Theme {
    if (!this.#theme || !this.isFollowed) this.read();
    return this.#theme!;
  }

  follow(): void {
    // A parent may ask for a drawing before the element has been told that it is connected.
    this.isFollowed = this.host.isConnected && this.host.hasUpdated;
    if (this.#theme || !last || !this.isFollowed) return;
    // The first read works out the element's styles. If this guess is right, they need not be worked out again.
    if (last[0].scheme === 'dark') this.states.add('dark');
    this.show(...last);
  }

  refresh(): void {
    this.read();
    this.write();
  }

  read(): void {
    const paint = this.host.isConnected ? readPaint(this.host) : (this.#paint ?? plainPage('light'));
    this.#weighSignal(paint);
    this.#paint = paint;
    this.#theme = this.#resolve(paint, this.#wanted(paint));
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
    this.show(...(last = [theme, needsBackdrop]));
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

  /** Call just before and just after a theme event is recorded. */
  noteSignal(): void {
    this.#weighSignal(readPaint(this.host));
  }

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
