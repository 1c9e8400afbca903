import type { TemplateResult } from 'lit';
import { pageContext } from '../shared/context.js';
import { adopt, usualStyles } from '../shared/dom/sheets.js';
import type { Host, Services, Shell } from '../shared/shell.js';
import type { Drawing, DrawRequest, Scheme, Source, Theme } from '../shared/types.js';
import { ControlsLoader } from './controls/loader.js';
import { DrawController } from './drawing/draw-controller.js';
import { errorStyles, errorView } from './frame/error-view.js';
import { frameTemplate, paintFrame } from './frame/frame.js';
import type { Picture } from './frame/picture/index.js';
import { reserveSpace } from './frame/reserve.js';
import { statesOf, type States } from './frame/states.js';
import { styles } from './frame/styles.js';
import { linkController } from './page/links.js';
import { PageController } from './page/page-controller.js';
import { drawSource } from './drawing/draw-source.js';
import { loadedEngine, loadEngine } from './drawing/load-engine.js';
import { printController } from './print/print-controller.js';
import { SourceController } from './drawing/source-controller.js';
import { ThemeReader } from './page/theme-reader.js';
import { distanceFromViewport, VisibilityController } from './page/visibility-controller.js';

const STATES = ['idle', 'loading', 'ready', 'error'];
const REDRAWN_FOR = ['engine', 'reflow', 'keepDirection', 'folded', 'streaming'];
const STYLES = styles + errorStyles;

/** Joins one element's controllers to each other. */
export class Wiring implements Shell {
  readonly sources: SourceController;
  readonly themes: ThemeReader;
  readonly drawer: DrawController;
  readonly controls = new ControlsLoader(this);
  #page: PageController;
  #states: States;
  #elements: Record<string, HTMLElement> = {};
  #earlySlot?: HTMLElement;
  #picture?: Picture;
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
        adopt(this.root, STYLES, ...usualStyles);
        // Lit renders a microtask later. If the page were laid out before that, a prerendered child with
        // no slot would have no height, and the page would jump.
        if (!host.hasUpdated)
          this.#earlySlot ??= this.root.appendChild(
            Object.assign(document.createElement('slot'), { name: 'prerendered' }),
          );
      },
    });
    this.#states = statesOf(host);
    this.sources = new SourceController(host, () => {
      this.drawer.invalidate();
      host.requestUpdate();
    });
    this.themes = new ThemeReader(host, this.#states, (theme, needsBackdrop) => {
      paintFrame(this.frame, theme, needsBackdrop);
      this.#adapt();
    });
    this.#page = new PageController(this, this.themes, () => this.#adapt());
    this.drawer = new DrawController(host, {
      source: () => this.source(),
      request: (text) => loadedEngine().requestForScreen(this, text),
      draw: async (source, run) => {
        const [drawing] = await Promise.all([drawSource(this, source, run), this.#prepare()]);
        this.#page.catchUp();
        return drawing;
      },
      show: () => this.#show(),
    });
    host.addController(printController(this));
    host.addController(linkController(this));
    new VisibilityController(host, () => void this.draw());
  }

  get root(): ShadowRoot {
    return this.host.renderRoot as ShadowRoot;
  }

  get frame(): HTMLElement {
    return this.#element('figure.frame');
  }

  get bar(): HTMLElement {
    return this.#element('div.bar');
  }

  get stage(): HTMLElement {
    return this.#element('div.stage');
  }

  get scroller(): HTMLElement {
    return this.#element('div.scroller');
  }

  get panels(): HTMLElement {
    return this.#element('div.panels');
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

  get services(): Services {
    return this.controls.loaded!;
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
      width: () => this.#page.column.value,
      reflow: false,
      keepDirection: true,
      distance: () => distanceFromViewport(host),
      owner: host,
    };
  }

  async draw(): Promise<void> {
    this.sources.catchUp();
    // `status` is `loading` at once. The drawing itself starts after the page has been read.
    void this.drawer.draw();
    this.renderNow();
    await this.#page.follow();
    await this.drawer.finished;
    if (this.drawing && this.root) await this.controls.follow();
    this.renderNow();
    await this.controls.loaded?.steps.ready();
    this.renderNow();
  }

  leaveBox(): void {
    this.#hasLeftBox = true;
    this.#render();
  }

  /** Reacts to a change of one of the element's properties. */
  changed(name: string): void {
    if (name === 'source' || name === 'src' || name === 'language') this.sources.forget();
    else if (REDRAWN_FOR.includes(name)) this.drawer.invalidate();
    else if (name === 'fit') this.drawer.adapt();
  }

  template(): TemplateResult {
    const { host, drawing } = this;
    const { error, source } = this.drawer;
    const prerendered =
      !error &&
      !this.#hasLeftBox &&
      // A prerendered drawing is never folded, so its box is the wrong size for one that is.
      (!drawing || (host.folded == null && !!this.#picture?.box)) &&
      this.#hasPrerendered &&
      (this.#firstText ?? this.text) === this.text;
    return frameTemplate(this, {
      name: this.#picture?.name,
      visible: !!(drawing ?? error) || (!prerendered && !source),
      prerendered,
      scaled: this.#page.column.scale < 1,
      error: error && errorView(error, source, () => this.sources.forget()),
      onRepaint: this.#page.recheck,
    });
  }

  /** After each rendering, updates what a template cannot hold: the `:state()`s and the drawing. */
  rendered(): void {
    this.#earlySlot?.remove();
    for (const state of STATES) this.#states[state === this.drawer.status ? 'add' : 'delete'](state);
    this.frame.style.setProperty('--_unit', `${1 / this.#page.column.scale}`);
    if (!this.drawing) reserveSpace(this);
    this.#picture?.update();
  }

  /** Leaves the source readable if no template can be rendered, as when Trusted Types refuse our policy. */
  showChildren(): void {
    if (!this.#hasPrerendered) this.#earlySlot?.removeAttribute('name');
  }

  get #hasPrerendered(): boolean {
    return !!this.host.querySelector(':scope > [slot=prerendered]');
  }

  /** One of the frame's fixed elements, which are there from the first rendering on. */
  #element(selector: string): HTMLElement {
    return (this.#elements[selector] ??= this.root.querySelector<HTMLElement>(selector)!);
  }

  /** Fetches what a drawing cannot be shown without. With `steps`, that includes what covers it. */
  async #prepare(): Promise<void> {
    const [{ Picture }] = await Promise.all([loadEngine(), this.host.steps != null && this.controls.load()]);
    this.#picture ??= new Picture(this);
    if (this.#hasPrerendered) await this.#picture.prepareBox();
    // A preview may have come first.
    if (this.drawing) this.host.requestUpdate();
  }

  #render(): void {
    this.host.requestUpdate();
    this.renderNow();
  }

  #adapt(): void {
    if (this.root) this.#picture?.box?.checkBox(this);
    this.drawer.adapt();
    if (this.drawing ?? this.drawer.error) this.host.requestUpdate();
  }

  #show(): void {
    const isFirst = this.#firstText === undefined;
    this.#firstText ??= this.text;
    // An element that has never been in a page shows its drawing when it gets there.
    if (!this.root) return;
    if (this.drawing) void this.controls.follow();
    if (this.#picture) this.#picture.show(isFirst, () => this.#render());
    else this.#render();
  }
}
