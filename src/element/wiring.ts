import { pageContext } from '../shared/context.js';
import { UNKNOWN_SIZE } from '../engines/column/estimate.js';
import { lazy } from '../shared/async/load.js';
import { adopt, usualStyles } from '../shared/dom/sheets.js';
import type { Host, Shell } from '../shared/shell.js';
import type { Control, Drawing, DrawRequest, Scheme, Source, Theme } from '../shared/types.js';
import { allows } from './attributes.js';
import { ControlsLoader } from './controls/loader.js';
import { DrawController } from './drawing/draw-controller.js';
import { errorStyles, errorView } from './frame/error-view.js';
import { Frame } from './frame/frame.js';
import type { Picture } from './frame/picture/index.js';
import { sizeToReserve } from './frame/reserve.js';
import { statesOf, type States } from './frame/states.js';
import { styles } from './frame/styles.js';
import { LayoutController } from './page/layout-controller.js';
import { drawSource } from './drawing/draw-source.js';
import { printController } from './print/print-controller.js';
import { SourceController } from './drawing/source-controller.js';
import { t } from './frame/strings.js';
import { ThemeController } from './page/theme-controller.js';
import { distanceFromViewport, VisibilityController } from './page/visibility-controller.js';

const STATES = ['idle', 'loading', 'ready', 'error'];
const STYLES = styles + errorStyles;
const loadPicture = lazy(() => import('./frame/picture/index.js'));

/** Joins one element's controllers to each other. */
export class Wiring implements Shell {
  readonly sources: SourceController;
  readonly themes: ThemeController;
  readonly drawer: DrawController;
  readonly controls = new ControlsLoader(this);
  #layout: LayoutController;
  #states: States;
  #boxes?: Frame;
  #picture?: Picture;
  #errorView: HTMLElement[] = [];
  #hasLeftBox = false;
  /** The source that was first drawn, which is the one that a prerendered child shows. */
  #firstText?: string;

  constructor(
    readonly host: Host,
    private readonly renderNow: () => void,
  ) {
    host.addController({
      hostConnected: () => {
        // A move to another document drops every sheet, and this brings them back.
        for (const text of [STYLES, ...usualStyles]) adopt(this.root, text);
        // Before anything lays the page out: without its slot a prerendered child has no height, and the page jumps.
        void this.#frame;
      },
    });
    this.#states = statesOf(host);
    this.sources = new SourceController(host, () => {
      this.drawer.invalidate();
      host.requestUpdate();
    });
    this.themes = new ThemeController(host, this.#states, (theme, needsBackdrop) => {
      this.#frame.paint(theme, needsBackdrop);
      this.#adapt();
    });
    this.#layout = new LayoutController(host, () => this.#adapt());
    this.drawer = new DrawController(host, {
      source: () => this.source(),
      request: (text) => this.request(text),
      draw: async (source, request) =>
        (await Promise.all([drawSource(source, request, host.streaming), this.#prepare()]))[0],
      show: () => this.#show(),
    });
    host.addController(printController(this));
    new VisibilityController(host, () => void this.draw());
  }

  get root(): ShadowRoot {
    return this.host.renderRoot as ShadowRoot;
  }

  get #frame(): Frame {
    return (this.#boxes ??= new Frame(this.root, this.themes.recheck));
  }

  get frame(): HTMLElement {
    return this.#frame.figure;
  }

  get bar(): HTMLElement {
    return this.#frame.bar;
  }

  get stage(): HTMLElement {
    return this.#frame.stage;
  }

  get scroller(): HTMLElement {
    return this.#frame.scroller;
  }

  get panels(): HTMLElement {
    return this.#frame.panels;
  }

  get drawing(): Drawing | null {
    return this.drawer.drawing;
  }

  get text(): string {
    return this.drawer.source?.text ?? '';
  }

  get theme(): Theme {
    return this.themes.value;
  }

  get caption(): string {
    return this.host.caption ?? this.drawing?.caption ?? '';
  }

  get name(): string {
    const { title, type } = this.drawing ?? {};
    const kind = type?.replace(/(?<=[a-z])[A-Z]/g, ' $&').replace(/^./, (initial) => initial.toUpperCase());
    return this.host.alt || title || (kind ? t('typedDiagram', { type: kind }) : t('diagram'));
  }

  themeIn(scheme: Scheme): Theme {
    return this.themes.in(scheme);
  }

  source(): Promise<Source> {
    return this.sources.read();
  }

  request(text: string): DrawRequest {
    const { host } = this;
    return {
      text,
      context: pageContext(),
      engine: host.engine,
      theme: this.theme,
      width: () => this.#layout.width,
      reflow: host.reflow,
      distance: () => distanceFromViewport(host),
      owner: host,
    };
  }

  async draw(): Promise<void> {
    this.renderNow();
    this.sources.catchUp();
    this.themes.follow();
    this.#layout.follow();
    this.drawer.adapt();
    await this.drawer.draw();
    if (this.drawing && this.root) await this.controls.follow();
    this.renderNow();
    await this.controls.loaded?.steps.ready();
  }

  leaveBox(): void {
    this.#hasLeftBox = true;
    this.#render();
  }

  allows(control: Control): boolean {
    return allows(this.host.controls, control);
  }

  notify(message: string): void {
    this.controls.loaded?.notice.show(message);
  }

  /** Reacts to a change of one of the element's properties. */
  changed(name: string): void {
    if (name === 'source' || name === 'src' || name === 'language') this.sources.forget();
    else if (name === 'engine' || name === 'reflow' || name === 'streaming') this.drawer.invalidate();
  }

  /** Brings the shadow root up to date. */
  update(): void {
    const { host, drawing } = this;
    const { error, source, status } = this.drawer;
    const prerendered =
      !error &&
      !this.#hasLeftBox &&
      !!host.querySelector(':scope > [slot=prerendered]') &&
      (this.#firstText ?? this.text) === this.text;
    const visible = !!(drawing ?? error) || (!prerendered && !source);
    this.#frame.update(this, { visible, prerendered, failed: !!error });
    this.#showError(error ? errorView(error, source, () => this.sources.forget()) : []);
    for (const state of STATES) this.#states[state === status ? 'add' : 'delete'](state);
    if (!drawing) this.#reserve();
    this.#picture?.update();
  }

  /** The same message is left in place, so that it is announced once and its button keeps the focus. */
  #showError(view: HTMLElement[]): void {
    const old = this.#errorView;
    if (view.length === old.length && view.every((part, i) => part.isEqualNode(old[i]!))) return;
    for (const part of old) part.remove();
    this.scroller.after(...(this.#errorView = view));
  }

  /** Fetches what a drawing cannot be shown without. With `steps`, that includes what covers it. */
  async #prepare(): Promise<void> {
    const [{ Picture }] = await Promise.all([loadPicture(), this.host.steps != null && this.controls.load()]);
    this.#picture ??= new Picture(this);
    // A stand-in may have come first.
    if (this.drawing) this.host.requestUpdate();
  }

  #reserve(): void {
    const { source, src, textContent } = this.host;
    this.#frame.reserve(
      source == null && src ? UNKNOWN_SIZE : sizeToReserve(this.host, String(source ?? textContent)),
    );
  }

  #render(): void {
    this.host.requestUpdate();
    this.renderNow();
  }

  #adapt(): void {
    this.#picture?.checkBox();
    this.drawer.adapt();
    this.host.requestUpdate();
  }

  #show(): void {
    const isFirst = this.#firstText === undefined;
    this.#firstText ??= this.text;
    // An element that has never been in a page shows its drawing when it gets there.
    if (!this.root) return;
    if (this.drawing) void this.controls.follow();
    if (this.#picture) this.#picture.show(isFirst, () => this.#render());
    else this.#render();
    this.#layout.awaitFonts();
  }
}
