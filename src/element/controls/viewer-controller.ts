import type { ReactiveController } from 'lit';
import { OUTLINED, typeOf } from '../../shared/diagram-types.js';
import { messageOf } from '../../shared/errors.js';
import { lazy } from '../../shared/async/load.js';
import type { Shell } from '../../shared/shell.js';
import { whenIdle } from '../../shared/async/waiting.js';
import type { Control } from '../../shared/types.js';
import type { Viewer } from '../../viewer/index.js';
import { windowOf } from '../../viewer/dom/index.js';
import { MermaidFullscreenEvent, MermaidNodeClickEvent, MermaidViewEvent } from '../events.js';
import { isSettled } from './settled.js';

const loadViewer = lazy(() => import('../../viewer/index.js'));
const loadFinish = lazy(() => import('../../viewer/after-drawing.js'));

const INPUT = ['pointerover', 'pointerdown', 'click', 'dblclick', 'dragstart', 'focusin', 'keydown'];
/** Pixels that a mouse may move between press and release, and still click. */
const CLICK_SLOP = 4;

const KEYS: Record<string, [Control, (viewer: Viewer) => unknown]> = {
  '+': ['zoom', ({ viewport }) => viewport.stepIn()],
  '-': ['zoom', ({ viewport }) => viewport.step(-1)],
  0: ['zoom', ({ viewport }) => viewport.reset()],
  f: [
    'fullscreen',
    ({ fullscreen, enlarger }) => (fullscreen.isOpen ? fullscreen.close() : enlarger.openFullscreen()),
  ],
  '/': ['find', ({ finder }) => finder.open()],
};
const SAME_KEYS: Record<string, string> = { '=': '+', _: '-', F: 'f' };

/** Loads the viewer when a reader first reaches for the diagram, and keeps their input until it is there. */
export class ViewerController implements ReactiveController {
  #viewer?: Viewer;
  #waking?: Promise<void>;
  #missed: [Event, Element][] = [];
  #press?: PointerEvent;
  #awaitsIdle = false;

  constructor(
    readonly shell: Shell,
    private readonly onView: () => void,
  ) {
    shell.host.addController(this);
  }

  get zoom(): number {
    return this.#viewer?.viewport.view.zoom ?? 1;
  }

  get fullscreen(): boolean {
    return !!this.#viewer?.fullscreen.isOpen;
  }

  /** Whether the reader has left the fitted view. A view that a highlight or a tour has set does not count. */
  get isExplored(): boolean {
    return !!this.#viewer?.holdsInput || this.zoom < 1;
  }

  get isMenuOpen(): boolean {
    return !!this.#viewer?.menu.isOpen;
  }

  hostUpdated(): void {
    const { root, stage, drawing } = this.shell;
    if (drawing) {
      for (const type of INPUT) root.addEventListener(type, this);
      stage.addEventListener('wheel', this, { passive: false });
      stage.toggleAttribute('data-zooms', this.shell.services.allows('zoom'));
    }
    // After every other controller, as `steps` may yet cover some pieces.
    queueMicrotask(() => this.#viewer?.update());
    if (isSettled(this.shell)) this.#finishWhenIdle();
  }

  hostDisconnected(): void {
    this.#viewer?.interrupt();
    // A move is a removal and an insertion in one task, and keeps the view.
    queueMicrotask(() => {
      if (this.shell.host.isConnected) return;
      this.#viewer?.destroy();
      this.#viewer = undefined;
    });
  }

  handleEvent(event: Event, target = event.target as Element): void {
    if (!this.shell.drawing || !this.shell.root.contains(target) || this.#settles(event, target)) return;
    if (this.#viewer) return this.#viewer.input.handle(event, target);
    this.#missed.push([event, target]);
    this.#wake().catch(() => {});
  }

  /** Does what a key does. */
  press(key: string): void {
    this.use(KEYS[key]![1]);
  }

  /** A reader's action: it never rejects, and tells the reader if it fails. */
  use(action: (viewer: Viewer) => unknown): void {
    this.with(action, true).catch((error: unknown) => this.shell.services.notify(messageOf(error)));
  }

  async closeFullscreen(): Promise<void> {
    await (this.fullscreen ? this.#viewer!.fullscreen.close() : this.with((it) => it.fullscreen.close()));
  }

  /** A screen reader makes no gesture to wait for, so its outline is written once the page is idle. */
  #finishWhenIdle(): void {
    const { stage, drawing } = this.shell;
    if (this.#awaitsIdle || !(typeOf(drawing?.type ?? '').is(OUTLINED) || stage.querySelector('div.outline')))
      return;
    this.#awaitsIdle = true;
    whenIdle(200)
      .then(() => ((this.#awaitsIdle = false), loadFinish()))
      .then((after) => after.finish(this.shell))
      // Without an outline, a screen reader still has the drawing's own text.
      .catch(() => {});
  }

  /** Cancels the default actions that could no longer be cancelled once the viewer has loaded. True if the event needs nothing more. */
  #settles(event: Event, target: Element): boolean {
    const { shell } = this;
    const { type, key, ctrlKey, metaKey, altKey, clientX, clientY, detail } = event as KeyboardEvent &
      MouseEvent;
    const zooms = shell.services.allows('zoom') && shell.stage.contains(target);
    const press = this.#press;
    if (type === 'pointerdown') this.#press = event as PointerEvent;
    if (zooms && (type === 'dragstart' || (type === 'wheel' && (ctrlKey || metaKey)))) event.preventDefault();

    const dragged =
      zooms &&
      type === 'click' &&
      detail &&
      press?.pointerType === 'mouse' &&
      Math.hypot(clientX - press.clientX, clientY - press.clientY) > CLICK_SLOP;
    // AltGr, which some layouts need for these keys, is reported as Ctrl and Alt together.
    const command =
      type === 'keydown' &&
      !metaKey &&
      ctrlKey === altKey &&
      !target.matches('input') &&
      KEYS[SAME_KEYS[key] ?? key];
    if (command && shell.services.allows(command[0])) this.use(command[1]);
    else if (!dragged) return false;
    event.preventDefault();
    event.stopPropagation();
    return true;
  }

  /** Acts at once if it can, so that `zoom` reads right on the next line. With no drawing, does nothing. */
  async with<T>(action: (viewer: Viewer) => T | Promise<T>, asShown?: boolean): Promise<T | undefined> {
    const { shell } = this;
    const { status, streaming } = shell.host;
    // A reader's action applies to the drawing on show. A source that is streaming may never be complete, so it is not awaited.
    const isDrawn = shell.drawing && (asShown || streaming || status === 'ready');
    // The viewer is fetched beside the engine, but starts only once there is a frame to work in.
    if (!isDrawn) await Promise.all([shell.draw(), loadViewer()]);
    if (!this.#viewer && shell.drawing && shell.host.isConnected) await this.#wake();
    return shell.drawing && this.#viewer ? action(this.#viewer) : undefined;
  }

  #wake(): Promise<void> {
    return (this.#waking ??= this.#load());
  }

  async #load(): Promise<void> {
    const { host } = this.shell;
    const loading = new AbortController();
    for (const type of ['pointermove', 'pointerup', 'pointercancel']) {
      windowOf(host).addEventListener(type, (event) => this.#missed.push([event, host]), {
        capture: true,
        signal: loading.signal,
      });
    }
    try {
      const { Viewer } = await loadViewer();
      const viewer = (this.#viewer ??= new Viewer(this.shell, {
        view: (view) => (this.onView(), host.dispatchEvent(new MermaidViewEvent(view))),
        fullscreen: (fullscreen) => host.dispatchEvent(new MermaidFullscreenEvent({ fullscreen })),
        nodeClick: ({ id, label }) => host.dispatchEvent(new MermaidNodeClickEvent({ id, label })),
      }));
      for (const [event, target] of this.#missed) viewer.input.handle(event, target);
      if (!host.isConnected) this.hostDisconnected();
    } finally {
      loading.abort();
      this.#missed = [];
      this.#waking = undefined;
    }
  }
}
