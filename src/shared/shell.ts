import type { ReactiveElement } from 'lit';
import type { ErrorInfo } from './errors.js';
import type { Control, Drawing, DrawRequest, EngineChoice, Scheme, Source, Status, Theme } from './types.js';

/** The element's properties that the code inside it reads. */
export interface Host
  extends
    ReactiveElement,
    Record<'source' | 'src' | 'palette' | 'controls' | 'alt' | 'caption' | 'steps', string | null>,
    Record<'language' | 'theme' | 'fit' | 'captionPosition', string>,
    Record<'reflow' | 'streaming', boolean>,
    Record<'step' | 'zoom', number> {
  engine: EngineChoice;
  status: Status;
  error: ErrorInfo | null;
}

/** The inside of one element, as its controllers and the rooms that load later see it. */
export interface Shell {
  /** A controller's `hostUpdated` runs after each change of `drawing` or `theme`. */
  readonly host: Host;
  readonly root: ShadowRoot;
  /** Holds everything: toolbar, panels, stage and caption. */
  readonly frame: HTMLElement;
  /** The row above the drawing. */
  readonly bar: HTMLElement;
  /** The box that holds the drawing's `svg`. */
  readonly stage: HTMLElement;
  /** Around the stage. It has no box unless the drawing scrolls. */
  readonly scroller: HTMLElement;
  /** An empty box above the stage, for panels that a reader opens. */
  readonly panels: HTMLElement;
  readonly drawing: Drawing | null;
  /** The source on show, as the author wrote it. */
  readonly text: string;
  readonly theme: Theme;
  /** The accessible name. */
  readonly name: string;
  readonly caption: string;
  /** The theme in a given scheme, whatever the page shows. */
  themeIn(scheme: Scheme): Theme;
  /** The present source. A `src` file is fetched once. */
  source(): Promise<Source>;
  /** What an engine would be asked for now. */
  request(text: string): DrawRequest;
  draw(): Promise<void>;
  /** Lets the drawing set the element's size, where a prerendered one has held it so far. */
  leaveBox(): void;
  allows(control: Control): boolean;
  /** Shows a brief message beside the toolbar, and announces it. */
  notify(message: string): void;
}
