import type { Shell } from '../../shared/shell.js';
import type { Drawing } from '../../shared/types.js';
import { windowOf } from '../dom/index.js';
import {
  clamp,
  HOME,
  maxZoom,
  MIN_ZOOM,
  reach,
  sameView,
  snugReach,
  stoppingAtFit,
  type Box,
  type Point,
  type Size,
  type View,
} from './geometry.js';
import { smallestFont } from '../dom/labels.js';
import { holdLines } from './thin-lines.js';
import { Animator } from './animator.js';
import { Room } from './room.js';
import { ViewState } from './view-state.js';

const ZOOM_STEP = 1.5;
/** Milliseconds. */
const GLIDE = 220;
/** Pixels of a label under which the view zooms in to show a match or a node. */
const READABLE = 11;

function layoutSize(element: Element): Size {
  const { width, height } = getComputedStyle(element);
  return { width: parseFloat(width), height: parseFloat(height) };
}

/** Which part of the drawing is on the stage. Fires `frame` as it moves, and `layout` when sizes change. */
export class Viewport extends EventTarget {
  size: Size = { width: 1, height: 1 };
  /** The size of the drawing when it is fitted. */
  fitted: Size = { width: 1, height: 1 };
  maxZoom = 8;
  /** How often the view has been moved on purpose. */
  moves = 0;

  #drawing?: Drawing;
  #smallestFont = 0;
  #scrollerWidth = 0;
  #reported = HOME;
  #resizes = new ResizeObserver(() => this.measure());
  #animator = new Animator(
    () => this.#onFrame(),
    () => this.stage.hasAttribute('data-dragging'),
  );
  #state = new ViewState((zoom) => this.#reach(zoom));
  #last?: View;
  #room: Room;
  #roomMadeAt = -GLIDE;
  #isMakingRoom = false;
  readonly stage: HTMLElement;

  constructor(
    private readonly shell: Shell,
    private readonly report: (view: View) => void,
  ) {
    super();
    this.#room = new Room(shell);
    this.#resizes.observe((this.stage = shell.stage));
  }

  /** The view that is wanted. The screen may still be on its way there. */
  get view(): View {
    return this.#last ?? this.#state.view;
  }

  get shown(): View {
    return this.#animator.shown;
  }

  /** Pixels on the stage for each pixel of the drawing, as shown. */
  get scale(): number {
    return this.fittedScale * this.shown.zoom;
  }

  get isAtRest(): boolean {
    return this.#animator.isAtRest;
  }

  get isReadable(): boolean {
    return this.fittedLabel * this.view.zoom >= READABLE;
  }

  /** The size of the median label in the fitted view. */
  get fittedLabel(): number {
    return this.fittedScale * (this.#drawing?.labelSize ?? 16);
  }

  get fittedScale(): number {
    return this.fitted.width / (this.#drawing?.width || 1);
  }

  attach(drawing: Drawing): void {
    this.#drawing = drawing;
    this.#smallestFont = 0;
    this.stage.style.setProperty('--_natural', `${drawing.width}px`);
    this.#animator.attach(drawing.svg);
    this.measure();
    this.#animator.jump(this.view);
  }

  /** Follows a change of size, keeping the zoom and the part of the drawing that is in the middle. */
  measure(): void {
    const drawing = this.#drawing;
    if (!drawing) return;
    this.#scrollerWidth = this.shell.scroller.clientWidth;
    const isLaidOut = this.stage.clientWidth && this.stage.clientHeight && drawing.svg.isConnected;
    // A hidden stage keeps what was last known. One that has never shown takes the natural size.
    if (!isLaidOut && this.size.width > 1) return;
    const size = isLaidOut ? layoutSize(this.stage) : { width: drawing.width, height: drawing.height };
    const room = isLaidOut ? layoutSize(drawing.svg) : size;
    const scale = Math.min(room.width / drawing.width, room.height / drawing.height) || 1;
    const fitted = { width: drawing.width * scale || 1, height: drawing.height * scale || 1 };
    this.maxZoom = this.#state.maxZoom = maxZoom(scale, (this.#smallestFont ||= smallestFont(drawing.svg)));
    if (JSON.stringify([size, fitted]) === JSON.stringify([this.size, this.fitted])) return;

    const { zoom, x, y } = this.view;
    const kept = {
      zoom,
      x: (x * fitted.width) / this.fitted.width,
      y: (y * fitted.height) / this.fitted.height,
    };
    [this.size, this.fitted] = [size, fitted];
    this.jump(kept);
    this.dispatchEvent(new Event('layout'));
  }

  /** From the window's pixels to the stage's, whatever scales the page around it. */
  toStage({ x, y }: Point, rect = this.stage.getBoundingClientRect()): Point {
    return {
      x: ((x - rect.left) / (rect.width || 1) - 0.5) * this.size.width,
      y: ((y - rect.top) / (rect.height || 1) - 0.5) * this.size.height,
    };
  }

  /** Where an element lies in the drawing. */
  boxOf(element: Element): Box {
    const stage = this.stage.getBoundingClientRect();
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const [a, b] = [this.toStage({ x: left, y: top }, stage), this.toStage({ x: right, y: bottom }, stage)];
    const { shown, scale } = this;
    return {
      x: ((a.x + b.x) / 2 - shown.x) / scale,
      y: ((a.y + b.y) / 2 - shown.y) / scale,
      width: (b.x - a.x) / scale,
      height: (b.y - a.y) / scale,
    };
  }

  /** Lays a child of the stage over a box of the drawing. */
  cover({ style }: HTMLElement, box: Box, margin = 0): void {
    const { shown, scale, size } = this;
    const [width, height] = [box.width * scale + margin * 2, box.height * scale + margin * 2];
    style.left = `${(size.width - width) / 2 + shown.x + box.x * scale}px`;
    style.top = `${(size.height - height) / 2 + shown.y + box.y * scale}px`;
    style.width = `${width}px`;
    style.height = `${height}px`;
  }

  /** The middle of as much of the stage as is in the window. */
  middle(): Point {
    const { scroller } = this.shell;
    const { innerWidth, innerHeight } = windowOf(scroller);
    const { left, top, right, bottom } = (
      scroller.clientWidth ? scroller : this.stage
    ).getBoundingClientRect();
    const mid = (from: number, to: number, limit: number): number =>
      to > 0 && from < limit ? (Math.max(from, 0) + Math.min(to, limit)) / 2 : (from + to) / 2;
    return right > left
      ? this.toStage({ x: mid(left, right, innerWidth), y: mid(top, bottom, innerHeight) })
      : HOME;
  }

  /** Call before a reader, as against a script, zooms in. The drawing stays where it is until it does. */
  makeRoom(): void {
    const { view, shown } = this;
    const grown = this.#room.open();
    if (!grown) return;
    this.#isMakingRoom = true;
    this.measure();
    this.#state.view = { ...view, y: view.y - grown / 2 };
    this.#animator.jump({ ...shown, y: shown.y - grown / 2 });
    this.#isMakingRoom = false;
    this.#roomMadeAt = performance.now();
  }

  /** A reader's step, about the part of the drawing that is in the middle. */
  stepIn(): Promise<void> {
    const { view } = this;
    if (view.zoom >= 1) this.makeRoom();
    this.#state.view = view;
    return this.step(1);
  }

  step(direction: number): Promise<void> {
    const { zoom } = this.view;
    return this.zoomTo(stoppingAtFit(zoom, zoom * ZOOM_STEP ** direction));
  }

  zoomTo(zoom: number, anchor = this.middle()): Promise<void> {
    this.#zoom(zoom, anchor);
    return this.#animator.glide(this.view, GLIDE);
  }

  panBy({ x, y }: Point): Promise<void> {
    const { view } = this;
    return this.glide({ zoom: view.zoom, x: view.x + x, y: view.y + y });
  }

  reset(): Promise<void> {
    return this.glide(HOME);
  }

  glide(view: View, duration = GLIDE): Promise<void> {
    this.moves++;
    this.#state.view = view;
    return this.#animator.glide(this.view, duration);
  }

  jump(view: View): void {
    this.#state.view = view;
    this.#animator.jump(this.view);
  }

  /** One moment of a drag or a pinch. */
  follow(view: View): void {
    this.moves++;
    this.#state.view = view;
    this.#animator.follow(this.view, this.#settling);
  }

  /** One turn of a wheel. */
  followZoom(zoom: number, anchor: Point, smoothing: number): void {
    this.#zoom(zoom, anchor);
    this.#animator.follow(this.view, zoom === 1 ? GLIDE : smoothing || this.#settling);
  }

  destroy(): void {
    this.#resizes.disconnect();
    this.#room.close();
    this.#last = this.#reported = HOME;
    this.#animator.jump(HOME);
    this.#state.destroy();
  }

  /** Milliseconds of easing, while the drawing finds the middle of a new room. */
  get #settling(): number {
    return performance.now() - this.#roomMadeAt < GLIDE ? GLIDE / 2 : 0;
  }

  #reach(zoom: number): Point {
    const { size, fitted, stage } = this;
    const { innerWidth, innerHeight } = windowOf(stage);
    const isSnug = this.#room.isOpen && !this.#isMakingRoom;
    return {
      x: reach(size.width, fitted.width * zoom, this.#scrollerWidth || innerWidth),
      y: (isSnug ? snugReach : reach)(size.height, fitted.height * zoom, innerHeight),
    };
  }

  #giveRoomBack(): void {
    if (
      !this.#room.isOpen ||
      !this.isAtRest ||
      this.view.zoom > 1 ||
      this.stage.hasAttribute('data-dragging')
    )
      return;
    this.#room.close();
    this.measure();
  }

  #zoom(zoom: number, anchor: Point): void {
    this.moves++;
    if (Number.isNaN(zoom)) return;
    if (zoom === 1) this.#state.view = HOME;
    else this.#state.zoomAt(clamp(zoom, MIN_ZOOM, this.maxZoom), anchor);
  }

  #onFrame(): void {
    const { view, stage } = this;
    stage.toggleAttribute('data-zoomed', view.zoom > 1);
    stage.toggleAttribute('data-moved', !sameView(view, HOME));
    if (this.isAtRest && this.#drawing) holdLines(stage, this.#drawing, this.scale);
    this.dispatchEvent(new Event('frame'));
    stage.dispatchEvent(new Event('view'));
    // Later, as a change of size passes through the fitted view on its way to another.
    if (this.isAtRest) queueMicrotask(() => this.#giveRoomBack());
    if (this.#isMakingRoom || sameView(view, this.#reported)) return;
    this.#reported = view;
    this.report({ ...view });
  }
}
