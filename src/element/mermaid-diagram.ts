import { LitElement, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import type { ErrorInfo } from '../shared/errors.js';
import { settings } from '../shared/settings.js';
import type {
  DownloadOptions,
  EngineChoice,
  EngineName,
  ExportOptions,
  Scheme,
  Status,
} from '../shared/types.js';
import type { Viewer } from '../viewer/index.js';
import { PROPERTIES } from './properties.js';
import { Wiring } from './wiring.js';

/**
 * Draws a Mermaid diagram that follows the page's theme, and can be explored and exported.
 *
 * @tagname mermaid-diagram
 *
 * @fires {MermaidRenderEvent} mermaid-render - A new drawing is on show. `detail` is `{ engine, type }`.
 * @fires {MermaidErrorEvent} mermaid-error - The diagram could not be drawn. `detail` is the same as `error`.
 * @fires {MermaidViewEvent} mermaid-view - The view was zoomed or panned. `detail` is `{ zoom, x, y }`.
 * @fires {MermaidFullscreenEvent} mermaid-fullscreen - Fullscreen opened or closed. `detail` is `{ fullscreen }`.
 * @fires {MermaidNodeClickEvent} mermaid-node-click - A node was clicked, or chosen by key. `detail` is `{ id, label }`.
 * @fires {MermaidFoldEvent} mermaid-fold - A group was folded or unfolded, by the reader or by the page. `detail` is `{ id, folded }`.
 * @fires {MermaidStepEvent} mermaid-step - A step is on show: the first one, or a new one. `detail` is `{ step }`.
 *
 * @slot prerendered - A drawing made at build time. It shows until the element has drawn, and sets the size while the live drawing can be read in it.
 *
 * @csspart frame - The box around everything.
 * @csspart toolbar - The row of buttons.
 * @csspart button - Each button.
 * @csspart steps - The previous and next buttons of a diagram with `steps`.
 * @csspart caption - The caption.
 * @csspart error - The message shown when the diagram cannot be drawn.
 * @csspart source - The source, under an error or in the source view.
 *
 * @cssprop --mermaid-bg - Background. By default, what the page paints behind the element.
 * @cssprop --mermaid-fg - Text. By default, the page's text colour.
 * @cssprop --mermaid-accent - Highlights, focus rings and the first series.
 * @cssprop --mermaid-line - Edges and arrowheads.
 * @cssprop --mermaid-muted - Secondary text, the caption and the toolbar.
 * @cssprop --mermaid-surface - The fill of nodes.
 * @cssprop --mermaid-border - The outline of nodes and groups.
 * @cssprop --mermaid-series-1 - The first colour of charts.
 * @cssprop --mermaid-series-2 - The second colour of charts.
 * @cssprop --mermaid-series-3 - The third colour of charts.
 * @cssprop --mermaid-series-4 - The fourth colour of charts.
 * @cssprop --mermaid-series-5 - The fifth colour of charts.
 * @cssprop --mermaid-series-6 - The sixth colour of charts.
 * @cssprop --mermaid-series-7 - The seventh colour of charts.
 * @cssprop --mermaid-series-8 - The eighth colour of charts.
 * @cssprop --mermaid-font - Font family. By default, the page's.
 * @cssprop --mermaid-radius - Corner radius. By default, `6px`.
 * @cssprop --mermaid-max-height - The greatest height of the drawing. By default, none.
 *
 * @cssstate idle - Not drawn yet, or there is no source.
 * @cssstate loading - A drawing is under way.
 * @cssstate ready - The drawing is on show.
 * @cssstate error - The diagram could not be drawn.
 * @cssstate dark - The page, an event or `theme` asks for the dark scheme.
 */
export class MermaidDiagram extends LitElement {
  /** Empty, so that a subclass can list it before its own styles. The element adopts its own as it needs them. */
  static override styles: CSSResultGroup = [];

  /** @internal */
  static override properties = PROPERTIES;

  #wiring = new Wiring(this, () => this.renderRoot && this.performUpdate());
  #engine?: EngineChoice;
  #step = 1;

  /** The diagram's text. It wins over `src` and over children. */
  source: string | null = null;

  /** The URL of a file that holds the diagram's text. It wins over children. */
  src: string | null = null;

  /** The language of the text. Unless it is set, a `.diag` or `.block` file or `blockdiag {` decides. */
  language: 'mermaid' | 'blockdiag' | 'msc-block' = 'mermaid';

  /** `lazy` draws as the element nears the viewport; `eager` draws at once. */
  loading: 'lazy' | 'eager' = 'lazy';

  /** `auto` draws with Pele unless the diagram needs Mermaid. `configure()` can change the default. */
  set engine(value: EngineChoice) {
    this.#engine = (['auto', 'pele', 'mermaid'] as const).find(
      (name) => name === String(value).trim().toLowerCase(),
    );
  }
  get engine(): EngineChoice {
    return this.#engine ?? settings.engine;
  }

  /** `auto` follows the page; `system` follows `prefers-color-scheme` alone. */
  theme: 'auto' | 'system' | 'light' | 'dark' = 'auto';

  /** A name from `styles/palettes.css`, or two: light, then dark. */
  palette: string | null = null;

  /** `none`, or a list from `zoom fullscreen png svg copy source find fold`, which is always on show. By default all of them, on hover, focus or touch. */
  controls: string | null = null;

  /** `natural` shrinks to the box and never grows; `fill` scales both ways; `scroll` stops shrinking at a readable size, and scrolls. */
  fit: 'natural' | 'fill' | 'scroll' = 'natural';

  /** The diagram's accessible name. */
  alt: string | null = null;

  /** A caption. It wins over `caption` in the front matter. */
  caption: string | null = null;

  /** Where the caption goes. It wins over `caption_position` in the front matter. */
  captionPosition: 'bottom' | 'top' = 'bottom';

  /** Lets a wide diagram turn its direction in a narrow column whenever that reads better, and not only as a last resort. */
  reflow = false;

  /** The diagram is never turned or stacked to fit its column. It wins over `reflow`. */
  keepDirection = false;

  /** The ids of the groups that are folded, such as `web 'Order line'`, or `*` for every outermost group. The property follows the reader's changes, and the attribute does not. Unless it is set, the diagram's text decides. */
  folded: string | null = null;

  /** The ids of the nodes or groups that stand out, with the edges between them. The rest is dimmed, and the view goes to them. */
  highlight: string | null = null;

  /** The source is still arriving: keeps the last good drawing and holds errors. */
  streaming = false;

  /** Uncovers the diagram piece by piece: in source order when empty, or in groups of ids such as `a b, c`. */
  steps: string | null = null;

  /** With `steps`: nothing is hidden. Each step in turn is highlighted, and the view goes to it. */
  tour = false;

  /** The step on show, from 0 to `stepCount`. It starts at 1. */
  set step(value: number) {
    this.#step = value ?? 1;
  }
  get step(): number {
    return this.#wiring.controls.loaded?.steps.clamp(this.#step) ?? this.#step;
  }

  /** How many steps there are; 0 until a diagram with `steps` has been drawn. */
  get stepCount(): number {
    return this.#wiring.controls.loaded?.steps.count ?? 0;
  }

  /** How far drawing has got. It is also a `:state()`. */
  get status(): Status {
    return this.#wiring.drawer.status;
  }

  /** The drawing on show. */
  get svg(): SVGSVGElement | null {
    return this.#wiring.drawing?.svg ?? null;
  }

  /** The scheme in use. */
  get scheme(): Scheme {
    this.#wiring.themes.refresh();
    return this.#wiring.theme.scheme;
  }

  /** The engine that made the drawing on show. */
  get drawnBy(): EngineName | null {
    return this.#wiring.drawing?.engine ?? null;
  }

  /** Why the diagram could not be drawn: `{ code, message, line? }`. */
  get error(): ErrorInfo | null {
    return this.#wiring.drawer.error;
  }

  /** The zoom, where 1 is fitted. */
  get zoom(): number {
    return this.#wiring.controls.loaded?.viewer.zoom ?? 1;
  }

  /** Whether the diagram is open in fullscreen. */
  get fullscreen(): boolean {
    return this.#wiring.controls.loaded?.viewer.fullscreen ?? false;
  }

  /** Draws now, even off screen. Resolves when the present source is drawn or has failed. */
  draw(): Promise<void> {
    return this.#wiring.draw();
  }

  /** Zooms in by one step. */
  zoomIn(): Promise<void> {
    return this.#view(({ viewport }) => viewport.step(1));
  }

  /** Zooms out by one step. */
  zoomOut(): Promise<void> {
    return this.#view(({ viewport }) => viewport.step(-1));
  }

  /** Zooms about the centre of the view; 1 is fitted. */
  zoomTo(zoom: number): Promise<void> {
    return this.#view(({ viewport }) => viewport.zoomTo(+zoom));
  }

  /** Moves the drawing right and down, in pixels. */
  panBy(x: number, y: number): Promise<void> {
    return this.#view(({ viewport }) => viewport.panBy({ x: +x || 0, y: +y || 0 }));
  }

  /** Fits the whole diagram again. */
  resetView(): Promise<void> {
    return this.#view(({ viewport }) => viewport.reset());
  }

  /** Opens the diagram over the whole window. */
  openFullscreen(): Promise<void> {
    return this.#view(({ enlarger }) => enlarger.openFullscreen());
  }

  /** Returns the diagram to the page. */
  closeFullscreen(): Promise<void> {
    return this.#wiring.controls.use(({ viewer }) => viewer.closeFullscreen());
  }

  /** Marks the labels that contain `text`, ignoring case and accents. Resolves to the number of matches. */
  async find(text: string): Promise<number> {
    return (await this.#view(({ finder }) => finder.show(String(text ?? '')))) ?? 0;
  }

  /** The whole diagram as a PNG or SVG file. */
  toBlob(options?: ExportOptions): Promise<Blob> {
    return this.#wiring.controls.use(({ exporter }) => exporter.toBlob(options));
  }

  /** Saves the whole diagram as a PNG or SVG file. */
  download(options?: DownloadOptions): Promise<void> {
    return this.#wiring.controls.use(({ exporter }) => exporter.download(options));
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    if (this.hasUpdated) this.#drawIfDue();
  }

  /** @internal */
  override requestUpdate(...change: Parameters<LitElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    // Before the next update, so that `status` is never `ready` for a source that has been replaced.
    const [name, old] = change;
    if (this.hasUpdated && name && this[name as keyof this] !== old) this.#wiring.changed(name as string);
  }

  protected override render(): TemplateResult {
    return this.#wiring.template();
  }

  protected override update(changed: PropertyValues): void {
    try {
      super.update(changed);
    } catch (error) {
      this.#wiring.showChildren();
      throw error;
    }
    this.#wiring.rendered();
    if (changed.has('loading') || !this.hasUpdated) this.#drawIfDue();
  }

  #view<T>(action: (viewer: Viewer) => T | Promise<T>): Promise<T | undefined> {
    return this.#wiring.controls.use(({ viewer }) => viewer.with(action));
  }

  #drawIfDue(): void {
    queueMicrotask(() => {
      const { drawer, themes } = this.#wiring;
      // An element that follows the page has been asked to draw since it was connected.
      if (this.isConnected && !themes.isFollowed && (this.loading === 'eager' || drawer.wanted))
        void this.draw();
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'mermaid-diagram': MermaidDiagram;
  }
}
