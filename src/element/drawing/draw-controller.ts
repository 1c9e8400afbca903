import type { ReactiveController } from 'lit';
import { errorInfo, type DiagramError, type ErrorInfo } from '../../shared/errors.js';
import { settings } from '../../shared/settings.js';
import type { Host } from '../../shared/shell.js';
import type { Drawing, DrawRequest, Source, Status } from '../../shared/types.js';
import { MermaidErrorEvent, MermaidRenderEvent } from './events.js';
import type { Run } from './screen-request.js';

/** Milliseconds between drawings of a source that is still arriving. */
const STREAMING_PAUSE = 120;

/** How many earlier drawings of one source are kept: enough for a phone held both ways, and fullscreen. */
const MOST_KEPT = 3;

interface Inputs {
  source(): Promise<Source>;
  /** What a drawing of `text` must suit. It is asked only once there is a drawing. */
  request(text: string): DrawRequest;
  draw(source: Source, run: Run): Promise<Drawing>;
  /** Puts the controller's state on the screen. */
  show(): void;
}

/** Runs drawings so that only the newest reaches the screen, and holds their outcome. */
export class DrawController implements ReactiveController {
  status: Status = 'idle';
  drawing: Drawing | null = null;
  error: ErrorInfo | null = null;
  source?: Source;

  #host: Host;
  #inputs: Inputs;
  #wanted = false;
  #stale = true;
  /** Whether the drawing on show is only a preview of one that is on its way. */
  #isPreview = false;
  /** Whether it was made while the source was arriving, when warnings are held back. */
  #wasStreaming = false;
  /** Drawings of the present source that have been on show, the latest first. */
  #earlier: Drawing[] = [];
  #attempt?: AbortController;
  #running?: Promise<void>;
  /** A new engine, limit or plug-in may cure an error. */
  #failedUnder = '';

  constructor(host: Host, inputs: Inputs) {
    (this.#host = host).addController(this);
    this.#inputs = inputs;
  }

  /** Whether the diagram has been near the viewport, or was asked to draw. */
  get wanted(): boolean {
    return this.#wanted;
  }

  /** Resolves once the drawing that is under way, if there is one, has ended. */
  get finished(): Promise<void> | undefined {
    return this.#running;
  }

  /** Draws if need be, and resolves once nothing is left to do. */
  async draw(): Promise<void> {
    this.#wanted = true;
    if (this.#stale && !this.#running) {
      this.#set('loading');
      this.#running = this.#run();
    }
    await this.#running;
  }

  /** Marks what is on show as out of date. */
  invalidate(): void {
    this.#stale = true;
    // A stream would never let a slow drawing finish.
    if (!this.#host.streaming) this.#attempt?.abort();
    if (this.#wanted && this.#host.isConnected) void this.draw();
    else if (!this.#running) this.#set('idle');
  }

  /** After a change of theme, width or settings: recolours if that is enough, and else redraws. */
  adapt(): void {
    if (this.error && this.#failedUnder !== settings.revision + this.#host.engine) this.invalidate();
    if (!this.drawing) return;
    const request = this.#inputs.request(this.drawing.text);
    if (this.drawing.suits(request)) this.drawing.paint(request.theme);
    else if (!this.#running) this.invalidate();
  }

  hostDisconnected(): void {
    // A move is a removal and an insertion in one task.
    queueMicrotask(() => {
      if (this.#host.isConnected) return;
      this.#wanted = false;
      this.#earlier = [];
      if (!this.#running) return;
      this.#stale = true;
      this.#attempt?.abort();
    });
  }

  async #run(): Promise<void> {
    // Changes made in one go make one drawing.
    await Promise.resolve();
    while (this.#stale && this.#wanted) {
      if (this.#host.isUpdatePending && this.#host.isConnected) await this.#host.updateComplete;
      this.#stale = false;
      const { signal } = (this.#attempt = new AbortController());
      this.#set('loading');
      const aborted = new Promise((resolve) => signal.addEventListener('abort', resolve));
      await Promise.race([this.#attemptDrawing(signal), aborted]);
      if (this.#host.streaming && !signal.aborted)
        await new Promise((resolve) => setTimeout(resolve, STREAMING_PAUSE));
    }
    this.#running = this.#attempt = undefined;
    if (this.#stale) this.#set('idle');
  }

  async #attemptDrawing(signal: AbortSignal): Promise<void> {
    let source: Source | undefined;
    try {
      source = await this.#inputs.source();
      const meanwhile = (drawing: Drawing): void => void (signal.aborted || this.#preview(source!, drawing));
      const run = { signal, screen: { shown: this.drawing, meanwhile } };
      const { streaming } = this.#host;
      const kept = this.#drawingsOf(source).find((each) => each.suits(this.#inputs.request(each.text)));
      const drawing = kept ?? (source.text ? await this.#inputs.draw(source, run) : null);
      if (signal.aborted) return;
      this.#succeed(source, drawing);
      this.#wasStreaming = streaming;
    } catch (error) {
      if (!signal.aborted && !this.#host.streaming) this.#fail(source, error);
    }
  }

  /** The finished drawings that there are of a source. A return to an earlier width or fold needs no new layout. */
  #drawingsOf({ text, language }: Source): Drawing[] {
    const isSame = text === this.source?.text && language === this.source.language;
    const isFinal = !this.#isPreview && (!this.#wasStreaming || this.#host.streaming);
    return isSame && this.drawing && isFinal ? [this.drawing, ...this.#earlier] : [];
  }

  /** A preview is shown only where the reader would otherwise look at a blank. */
  #preview(source: Source, drawing: Drawing): void {
    if (this.drawing || this.#host.querySelector(':scope > [slot=prerendered]')) return;
    [this.source, this.drawing, this.error, this.#isPreview] = [source, drawing, null, true];
    this.#inputs.show();
  }

  #succeed(source: Source, drawing: Drawing | null): void {
    const isNew = drawing !== this.drawing || this.#isPreview;
    this.#earlier = this.#drawingsOf(source)
      .filter((each) => each !== drawing)
      .slice(0, MOST_KEPT);
    this.#isPreview = false;
    this.source = source;
    this.drawing = drawing;
    this.error = null;
    this.#set(drawing ? 'ready' : 'idle');
    if (drawing) {
      // The page may have changed while the engine worked.
      const request = this.#inputs.request(drawing.text);
      if (drawing.suits(request)) drawing.paint(request.theme);
      else this.#stale = true;
    }
    this.#inputs.show();
    if (drawing && isNew)
      this.#host.dispatchEvent(new MermaidRenderEvent({ engine: drawing.engine, type: drawing.type }));
  }

  #fail(source: Source | undefined, cause: unknown): void {
    this.#failedUnder = settings.revision + this.#host.engine;
    this.source = source ?? (cause as DiagramError | undefined)?.source;
    this.drawing = null;
    this.#isPreview = false;
    this.error = errorInfo(cause);
    this.#set('error');
    this.#inputs.show();
    this.#host.dispatchEvent(new MermaidErrorEvent(this.error));
  }

  #set(status: Status): void {
    if (status === this.status) return;
    this.status = status;
    this.#host.requestUpdate();
  }
}
