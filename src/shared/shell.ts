import type { ReactiveElement } from 'lit';
import type { ErrorInfo } from './errors.js';
import type { Control, Drawing, DrawRequest, EngineChoice, Scheme, Source, Status, Theme } from './types.js';

/** The element's properties that the code inside it reads. */
export interface Host
  extends
    ReactiveElement,
    Record<
      'source' | 'src' | 'palette' | 'controls' | 'alt' | 'caption' | 'steps' | 'folded' | 'highlight',
      string | null
    >,
    Record<'language' | 'theme' | 'fit' | 'captionPosition', string>,
    Record<'reflow' | 'keepDirection' | 'streaming' | 'tour', boolean>,
    Record<'step' | 'zoom', number> {
  engine: EngineChoice;
  status: Status;
  error: ErrorInfo | null;
}

/** Each of these changes the `folded` property, and resolves once the new drawing is on show. */
export interface Folds {
  set(id: string, folded: boolean): Promise<void>;
  setAll(folded: boolean): Promise<void>;
  /** Opens every fold that conceals one of these nodes. */
  unfoldTo(ids: Iterable<string>): Promise<void>;
}

/** What the controls offer to each other and to the viewer. */
export interface Services {
  /** Whether the `controls` attribute leaves a reader this one. */
  allows(control: Control): boolean;
  changeFolds(action: (folds: Folds) => Promise<void>): Promise<void>;
  /** Shows a brief message beside the toolbar, and announces it. */
  notify(message: string): void;
  /** Says something to screen readers only. */
  announce(message: string): void;
  /** Takes the `highlight` away. False if there is none; a tour's is not the reader's to clear. */
  clearHighlight(): boolean;
}

/** The inside of one element, as its controllers, the viewer and the export code see it. */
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
  readonly caption: string;
  /** Only for the controls, and for the code that they load. */
  readonly services: Services;
  /** The theme in a given scheme, whatever the page shows. */
  themeIn(scheme: Scheme): Theme;
  /** The present source. A `src` file is fetched once. */
  source(): Promise<Source>;
  /** What to ask an engine for, to get the author's diagram for a file or for paper: unfolded and not turned. */
  request(text: string): DrawRequest;
  draw(): Promise<void>;
  /** Lets the drawing set the element's size, where a prerendered one has held it so far. */
  leaveBox(): void;
}
