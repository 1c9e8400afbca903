import type { TemplateResult } from 'lit';
import { estimateSize, UNKNOWN_SIZE } from '../engines/column/estimate.js';
import { TURNING_WIDTH } from '../engines/column/turning-width.js';
import { lazy } from '../shared/load.js';
import type { Host, Shell } from '../shared/shell.js';
import type { Control, Drawing, DrawRequest, Scheme, Source, Theme } from '../shared/types.js';
import { allows } from './attributes.js';
import type { Controls } from './controls/index.js';
import { DrawController } from './drawing/draw-controller.js';
import { errorView } from './frame/error-view.js';
import { LayoutController } from './page/layout-controller.js';
import { drawSource } from './drawing/draw-source.js';
import { printController } from './print/print-controller.js';
import { SourceController } from './drawing/source-controller.js';
import { t } from './frame/strings.js';
import { ThemeController } from './page/theme-controller.js';
import { frameTemplate, paintFrame, reserve } from './frame/template.js';
import { distanceFromViewport, VisibilityController } from './page/visibility-controller.js';

const STATES = ['idle', 'loading', 'ready', 'error'];
const loadControls = lazy(() => import('./controls/index.js'));

/** Joins one element's controllers to each other. */
export class Wiring implements Shell {
  readonly sources: SourceController;
  readonly themes: ThemeController;
  readonly drawer: DrawController;
  controls?: Controls;
  #layout: LayoutController;
  #states: Pick<Set<string>, 'add' | 'delete' | 'has'>;
  #presented: Drawing | null = null;
  /** The source that was first drawn, which is the one that a prerendered child shows. */
  #firstText?: string;

  constructor(
    readonly host: Host,
    private readonly renderNow: () => void,
  ) {
    this.#states = host.attachInternals?.().states ?? new Set();
    this.sources = new SourceController(host, () => {
      this.drawer.invalidate();
      host.requestUpdate();
    });
    this.themes = new ThemeController(host, this.#states, (theme, needsBackdrop) => {
      paintFrame(this.frame, theme, needsBackdrop);
      this.#adapt();
    });
    this.#layout = new LayoutController(host, () => this.#adapt());
    this.drawer = new DrawController(host, {
      source: () => this.source(),
      request: (text) => this.request(text),
      draw: async (source, request) =>
        (await Promise.all([drawSource(source, request, host.streaming), this.use(() => {})]))[0],
      show: () => this.#show(),
    });
    host.addController(printController(this));
    new VisibilityController(host, () => void this.draw());
  }

  get root(): ShadowRoot {
    return this.host.renderRoot as ShadowRoot;
  }

  get frame(): HTMLElement {
    return this.root.querySelector('.frame')!;
  }

  get stage(): HTMLElement {
    return this.root.querySelector('.stage')!;
  }

  get panels(): HTMLElement {
    return this.root.querySelector('.panels')!;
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
    await this.controls?.steps.ready();
  }

  /** Acts on the controls: at once if they are there, so that `zoom` reads right on the next line. */
  async use<T>(action: (controls: Controls) => T | Promise<T>): Promise<T> {
    if (!this.controls) {
      const { Controls } = await loadControls();
      this.controls ??= new Controls(this);
    }
    return action(this.controls);
  }

  allows(control: Control): boolean {
    return allows(this.host.controls, control);
  }

  notify(message: string): void {
    this.controls?.notice.show(message);
  }

  /** Reacts to a change of one of the element's properties. */
  changed(name: string): void {
    if (name === 'source' || name === 'src' || name === 'language') this.sources.forget();
    else if (name === 'engine' || name === 'reflow' || name === 'streaming') this.drawer.invalidate();
  }

  render(): TemplateResult {
    const { host, drawing } = this;
    const { error, source } = this.drawer;
    const prerendered =
      !error &&
      !!host.querySelector(':scope > [slot=prerendered]') &&
      (this.#firstText ?? this.text) === this.text &&
      // Nor can its box hold a diagram that has turned.
      !(host.reflow && drawing && this.#layout.width < TURNING_WIDTH);
    return frameTemplate(this, {
      visible: !!(drawing ?? error) || (!prerendered && !source),
      prerendered,
      bar: this.controls?.render(),
      error: error ? errorView(error, source, () => this.sources.forget()) : undefined,
      onRepaint: this.themes.recheck,
    });
  }

  /** Brings what Lit does not render up to date. */
  updated(): void {
    for (const state of STATES) this.#states[state === this.drawer.status ? 'add' : 'delete'](state);
    if (!this.drawing) this.#reserve();
    if (this.#presented === this.drawing) return;
    this.#presented = this.drawing;
    this.stage.style.background = this.drawing?.backdrop ?? '';
    this.controls?.viewer.present(this.drawing?.svg ?? null);
  }

  #reserve(): void {
    const { source, src, textContent } = this.host;
    reserve(this.stage, source == null && src ? UNKNOWN_SIZE : estimateSize(String(source ?? textContent)));
  }

  #adapt(): void {
    this.drawer.adapt();
    this.host.requestUpdate();
  }

  #show(): void {
    const isFirst = this.#firstText === undefined;
    this.#firstText ??= this.text;
    this.host.requestUpdate();
    const restore = this.controls?.keepPlace(isFirst);
    this.renderNow();
    restore?.();
    this.#layout.awaitFonts();
  }
}
