import { nothing, type TemplateResult } from 'lit';
import type { Shell } from '../shared/shell.js';
import type { Control, Drawing, DrawRequest, Scheme, Source, Theme } from '../shared/types.js';
import { keepingPlace } from './anchor.js';
import { allows } from './attributes.js';
import { DrawController } from './draw-controller.js';
import { errorView } from './error-view.js';
import { ExportController } from './export-controller.js';
import { LayoutController } from './layout-controller.js';
import type { MermaidDiagram } from './mermaid-diagram.js';
import { NoticeController } from './notice-controller.js';
import { SourceController } from './source-controller.js';
import { StepsController } from './steps-controller.js';
import { t } from './strings.js';
import { ThemeController } from './theme-controller.js';
import { toolbar } from './toolbar.js';
import { paintFrame, view } from './view.js';
import { ViewerController } from './viewer-controller.js';
import { distanceFromViewport, VisibilityController } from './visibility-controller.js';

const STATES = ['idle', 'loading', 'ready', 'error'];

/** Joins one element's controllers to each other. */
export class DiagramShell implements Shell {
  readonly sources: SourceController;
  readonly themes: ThemeController;
  readonly drawer: DrawController;
  readonly viewer: ViewerController;
  readonly exporter: ExportController;
  readonly steps: StepsController;
  #layout: LayoutController;
  #notice: NoticeController;
  #states: Pick<Set<string>, 'add' | 'delete' | 'has'>;
  #presented: Drawing | null = null;
  /** The source that was first drawn, which is the one that a prerendered child shows. */
  #firstText?: string;

  constructor(
    readonly host: MermaidDiagram,
    private readonly renderNow: () => void,
  ) {
    this.#states = host.attachInternals?.().states ?? new Set();
    this.sources = new SourceController(host, () => {
      this.drawer.invalidate();
      host.requestUpdate();
    });
    this.themes = new ThemeController(host, this.#states, () => this.#adapt());
    this.#layout = new LayoutController(host, () => this.#adapt());
    this.#notice = new NoticeController(host);
    this.drawer = new DrawController(host, {
      source: () => this.source(),
      request: (text) => this.request(text),
      show: () => this.#show(),
    });
    this.viewer = new ViewerController(this);
    this.exporter = new ExportController(this);
    this.steps = new StepsController(this, host);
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
    const distance = (): number => distanceFromViewport(host);
    return {
      text,
      engine: host.engine,
      theme: this.theme,
      width: this.#layout.width,
      reflow: host.reflow,
      distance,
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
    await this.steps.ready();
  }

  allows(control: Control): boolean {
    return allows(this.host.controls, control);
  }

  notify(message: string): void {
    this.#notice.show(message);
  }

  /** Reacts to a change of one of the element's properties. */
  changed(name: string): void {
    if (name === 'source' || name === 'src') this.sources.forget();
    else if (name === 'engine' || name === 'reflow' || name === 'streaming') this.drawer.invalidate();
  }

  render(): TemplateResult {
    const { host, drawing, viewer, exporter, steps } = this;
    const { error, source } = this.drawer;
    const prerendered =
      !error &&
      !!host.querySelector(':scope > [slot=prerendered]') &&
      (this.#firstText ?? this.text) === this.text;
    return view({
      drawing,
      name: this.name,
      caption: this.caption,
      captionOnTop:
        (host.hasAttribute('caption-position') ? host.captionPosition : drawing?.captionPosition) === 'top',
      fill: host.fit === 'fill',
      visible: !!(drawing ?? error) || (!prerendered && !source),
      prerendered,
      bar: error ? nothing : toolbar({ shell: this, viewer, exporter, steps, notice: this.#notice.text }),
      error: error ? errorView(error, source, () => this.sources.forget()) : undefined,
      onRepaint: this.themes.recheck,
    });
  }

  /** Brings what Lit does not render up to date. */
  updated(): void {
    for (const state of STATES) this.#states[state === this.drawer.status ? 'add' : 'delete'](state);
    if (this.drawer.wanted) paintFrame(this.frame, this.theme, this.themes.needsBackdrop);
    if (this.#presented === this.drawing) return;
    this.#presented = this.drawing;
    this.stage.style.background = this.drawing?.backdrop ?? '';
    this.viewer.present(this.drawing?.svg ?? null);
  }

  #adapt(): void {
    this.drawer.adapt();
    this.host.requestUpdate();
  }

  #show(): void {
    const isFirst = this.#firstText === undefined;
    this.#firstText ??= this.text;
    this.host.requestUpdate();
    keepingPlace(this.host, isFirst, this.renderNow);
    this.#layout.follow();
  }
}
