import { prefersReducedMotion } from '../dom/index.js';
import { between, HOME, sameView, type View } from './geometry.js';

/** Milliseconds without movement after which the drawing is painted sharp. */
const REST = 150;
/** How far a painted picture may be shrunk or stretched before it is painted again. */
const STRETCH = { least: 0.3, most: 6 };

const transform = ({ zoom, x, y }: View): string => `translate(${x}px, ${y}px) scale(${zoom})`;

/**
 * Brings the screen to a view. Painting a large drawing takes many frames' time, so the `svg` stays
 * painted at one view while the composited layer around it moves, and catches up when the view rests.
 */
export class Animator {
  /** The view on screen at this moment. */
  shown = HOME;
  isAtRest = true;

  #layer?: HTMLElement;
  #svg?: SVGSVGElement;
  #painted = HOME;
  #from = HOME;
  #to = HOME;
  #start = 0;
  #duration = 0;
  #frame = 0;
  #timer?: ReturnType<typeof setTimeout>;
  #waiting: (() => void)[] = [];

  constructor(
    private readonly onFrame: () => void,
    private readonly isHeld: () => boolean,
  ) {}

  attach(svg: SVGSVGElement): void {
    this.#svg = svg;
    this.#layer = svg.parentElement!;
  }

  /** Resolves when the view has arrived and is sharp. */
  glide(to: View, duration: number): Promise<void> {
    const arrived = new Promise<void>((resolve) => this.#waiting.push(resolve));
    const still = document.hidden || prefersReducedMotion();
    if (still || sameView(to, this.shown)) this.jump(to);
    else {
      // Stretching a small picture is cheap; shrinking a large one brings ever more of it into view.
      if (to.zoom / this.#painted.zoom < STRETCH.least) this.#paint(to);
      this.#move(to, duration);
    }
    return arrived;
  }

  /** For a gesture, of which more is to come. */
  follow(to: View, smoothing = 0): void {
    this.#move(to, smoothing && !prefersReducedMotion() ? smoothing : 0);
  }

  jump(to: View): void {
    cancelAnimationFrame(this.#frame);
    clearTimeout(this.#timer);
    this.#frame = 0;
    this.isAtRest = true;
    this.shown = this.#to = to;
    this.#paint(to);
    this.#layer?.style.setProperty('will-change', sameView(to, HOME) ? '' : 'transform');
    this.onFrame();
    for (const resolve of this.#waiting.splice(0)) resolve();
  }

  #move(to: View, duration: number): void {
    [this.#from, this.#to, this.#start, this.#duration] = [this.shown, to, performance.now(), duration];
    this.#layer?.style.setProperty('will-change', 'transform');
    this.isAtRest = false;
    this.#frame ||= requestAnimationFrame(this.#tick);
    clearTimeout(this.#timer);
    // This also ends the move where frames never come, as in an iframe that is out of sight.
    this.#timer = setTimeout(this.#rest, duration + REST);
  }

  #rest = (): void => {
    // A drag that pauses is sharp already, and painting would only delay its next move.
    if (this.isHeld() && this.#to.zoom === this.#painted.zoom) this.#timer = setTimeout(this.#rest, REST);
    else this.jump(this.#to);
  };

  #tick = (): void => {
    const progress = this.#duration ? (performance.now() - this.#start) / this.#duration : 1;
    const isOver = progress >= 1;
    this.#frame = isOver ? 0 : requestAnimationFrame(this.#tick);
    if (isOver && this.#waiting.length) return this.jump(this.#to);
    this.shown = isOver ? this.#to : between(this.#from, this.#to, 1 - (1 - progress) ** 3);
    const stretch = this.shown.zoom / this.#painted.zoom;
    if (stretch < STRETCH.least) this.#paint({ ...HOME, zoom: Math.max(1, this.shown.zoom / 2) });
    else if (stretch > STRETCH.most && !this.#waiting.length) this.#paint(this.shown);
    else this.#shift();
    this.onFrame();
  };

  #paint(view: View): void {
    this.#painted = view;
    this.#svg?.style.setProperty('transform', sameView(view, HOME) ? '' : transform(view));
    this.#shift();
  }

  /** Makes up the difference between what is painted and what is to be shown. */
  #shift(): void {
    const { shown } = this;
    const zoom = shown.zoom / this.#painted.zoom;
    const shift = { zoom, x: shown.x - this.#painted.x * zoom, y: shown.y - this.#painted.y * zoom };
    this.#layer?.style.setProperty('transform', sameView(shift, HOME) ? '' : transform(shift));
  }
}
