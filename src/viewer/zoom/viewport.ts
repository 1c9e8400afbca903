import type { Box } from '../../shared/geometry.js';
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
  type CentredBox,
  type Point,
  type Size,
  type View,
} from './geometry.js';
import { smallestFont } from '../dom/labels.js';
import { READABLE } from './label-sizes.js';
import { holdLines } from './thin-lines.js';
import { Animator } from './animator.js';
import { StageHeight } from './stage-height.js';
import { ViewState } from './view-state.js';

const ZOOM_STEP = 1.5;
/** Milliseconds. */
const GLIDE = 220;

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
  /** Whether the page, by a highlight or a tour, chose the view. Swipes and arrow keys then stay the page's. */
  isSetByPage = false;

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
  /** A view that may lie beyond the usual limits. See `pin`. */
  #pinned?: View;
  #height: StageHeight;
  #raisedAt = -GLIDE;
  #isRaising = false;
  readonly stage: HTMLElement;
  readonly scroller: HTMLElement;

  constructor(
    private readonly shell: Shell,
    private readonly report: (view: View) => void,
  ) {
    super();
    this.#height = new StageHeight(shell);
    this.scroller = shell.scroller;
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

  /** Whether the labels can be read in the view that is wanted, with `magnify` times the usual demand. */
  isReadable(magnify = 1): boolean {
    return this.fittedLabel * this.view.zoom >= READABLE * magnify;
  }

  /** The size of the median label on screen, in the fitted view. */
  get fittedLabel(): number {
    return this.fittedScale * this.pageScale * (this.#drawing?.labelSize ?? 16);
  }

  /** How far the page's own transforms scale the stage, as a slide deck does. */
  get pageScale(): number {
    const { stage } = this;
    const scale = stage.getBoundingClientRect().width / stage.offsetWidth;
    // `offsetWidth` is rounded.
    return Math.abs(scale - 1) > 0.01 && scale > 0 ? scale : 1;
  }

  /** How much larger than usual the reader has set the browser's default font. */
  get textScale(): number {
    return Math.max(1, parseFloat(getComputedStyle(this.shell.frame).fontSize) / 16 || 1);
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
    const box = isLaidOut ? layoutSize(drawing.svg) : size;
    const scale = Math.min(box.width / drawing.width, box.height / drawing.height) || 1;
    const fitted = { width: drawing.width * scale || 1, height: drawing.height * scale || 1 };
    this.maxZoom = this.#state.maxZoom = maxZoom(
      scale * Math.min(1, this.pageScale),
      (this.#smallestFont ||= smallestFont(drawing.svg)),
    );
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

  /** From a point of the stage to the point of the drawing that is shown there. */
  toDrawing({ x, y }: Point): Point {
    const { shown, scale } = this;
    return { x: (x - shown.x) / scale, y: (y - shown.y) / scale };
  }

  /** Where an element lies in the drawing. */
  boxOf(element: Element): CentredBox {
    return this.boxAt(element.getBoundingClientRect());
  }

  /** Which part of the drawing lies under a rectangle of the window. */
  boxAt({ x, y, width, height }: Box): CentredBox {
    const stage = this.stage.getBoundingClientRect();
    const [a, b] = [this.toStage({ x, y }, stage), this.toStage({ x: x + width, y: y + height }, stage)];
    const { scale } = this;
    return {
      ...this.toDrawing({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 }),
      width: (b.x - a.x) / scale,
      height: (b.y - a.y) / scale,
    };
  }

  /** Lays a child of the stage over a box of the drawing. */
  cover({ style }: HTMLElement, box: CentredBox, margin = 0): void {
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

  /** Makes a low stage taller, ahead of zooming in. The drawing stays where it is until then. */
  raiseStage(mayScroll = true): void {
    const { view, shown } = this;
    const grown = this.#height.raise();
    if (!grown) return;
    // The drawing will move to the middle of the stage, which must not be below the window.
    const { top, height } = this.stage.getBoundingClientRect();
    if (mayScroll && top + height * 0.7 > windowOf(this.stage).innerHeight)
      this.stage.scrollIntoView({ block: 'nearest' });
    this.#isRaising = true;
    this.measure();
    this.#state.view = { ...view, y: view.y - grown / 2 };
    this.#animator.jump({ ...shown, y: shown.y - grown / 2 });
    this.#isRaising = false;
    this.#raisedAt = performance.now();
  }

  /** A reader's step, about the part of the drawing that is in the middle. */
  stepIn(): Promise<void> {
    const { view } = this;
    if (view.zoom >= 1) this.raiseStage();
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

  glide(view: View, duration = GLIDE, byPage = false): Promise<void> {
    this.#count(byPage);
    if (sameView(view, HOME)) this.#pinned = undefined;
    this.#state.view = view;
    return this.#animator.glide(this.view, duration);
  }

  jump(view: View): void {
    this.#state.view = view;
    this.#animator.jump(this.view);
  }

  /** Returns at once to the fitted view, in a stage of its own height. */
  fit(): void {
    this.#height.restore();
    this.measure();
    this.pin(HOME);
  }

  /** Jumps to exactly this view, even beyond the limits of a drag. The limits return with the fitted view. */
  pin(view: View): void {
    const isHome = view.zoom === 1 && Math.hypot(view.x, view.y) < 1.5;
    this.#count();
    this.#pinned = isHome ? undefined : view;
    this.jump(isHome ? HOME : view);
  }

  /** Makes the stage taller, until the view is next fitted. */
  padStage(height: number): void {
    if (this.#height.raiseBy(height)) this.measure();
  }

  /** Lets a finger move a view that the page has set. */
  handOver(): void {
    this.isSetByPage = false;
    this.#onFrame();
  }

  /** One moment of a drag or a pinch. */
  follow(view: View): void {
    this.#count();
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
    this.#height.restore();
    this.#last = this.#reported = HOME;
    this.#animator.jump(HOME);
    this.#state.destroy();
  }

  /** Milliseconds of easing, while the drawing finds the middle of a stage that has just grown. */
  get #settling(): number {
    return performance.now() - this.#raisedAt < GLIDE ? GLIDE / 2 : 0;
  }

  #count(byPage = false): void {
    this.moves++;
    this.isSetByPage = byPage;
  }

  #reach(zoom: number): Point {
    const { size, fitted, stage } = this;
    const { innerWidth, innerHeight } = windowOf(stage);
    const isSnug = this.#height.isRaised && !this.#isRaising;
    const across = reach(size.width, fitted.width * zoom, this.#scrollerWidth || innerWidth);
    const down = (isSnug ? snugReach : reach)(size.height, fitted.height * zoom, innerHeight);
    const { x, y } = this.#pinned ?? HOME;
    return { x: Math.max(across, Math.abs(x)), y: Math.max(down, Math.abs(y)) };
  }

  #lowerStage(): void {
    if (
      !this.#height.isRaised ||
      !this.isAtRest ||
      this.view.zoom > 1 ||
      (this.#pinned && !sameView(this.view, HOME)) ||
      this.stage.hasAttribute('data-dragging')
    )
      return;
    this.#height.restore();
    this.measure();
  }

  #zoom(zoom: number, anchor: Point): void {
    this.#count();
    if (Number.isNaN(zoom)) return;
    this.#pinned = undefined;
    if (zoom === 1) this.#state.view = HOME;
    else this.#state.zoomAt(clamp(zoom, MIN_ZOOM, this.maxZoom), anchor);
  }

  #onFrame(): void {
    const { view, stage } = this;
    stage.toggleAttribute('data-zoomed', view.zoom > 1 && !this.isSetByPage);
    const overhangs = (offset: number, side: keyof Size): boolean =>
      Math.abs(offset) > (this.size[side] - this.fitted[side]) / 2 + 1;
    const isCutOff = !!this.#pinned && overhangs(view.x, 'width');
    // A fold may shift the drawing without hiding any of it, and that needs no border.
    const isOnlyShifted = !!this.#pinned && view.zoom === 1 && !isCutOff && !overhangs(view.y, 'height');
    stage.toggleAttribute('data-moved', !sameView(view, HOME) && !isOnlyShifted);
    stage.toggleAttribute('data-cut-off', isCutOff);
    if (this.isAtRest && this.#drawing) holdLines(stage, this.#drawing, this.scale);
    this.dispatchEvent(new Event('frame'));
    stage.dispatchEvent(new Event('view'));
    // Later, as a change of size passes through the fitted view on its way to another.
    if (this.isAtRest) queueMicrotask(() => this.#lowerStage());
    if (this.#isRaising || sameView(view, this.#reported)) return;
    this.#reported = view;
    this.report({ ...view });
  }
}
