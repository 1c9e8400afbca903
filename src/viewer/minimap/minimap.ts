import type { Shell } from '../../shared/shell.js';
import { make } from '../dom/make.js';
import type { Finder } from '../find/finder.js';
import { clamp } from '../zoom/geometry.js';
import { paintThumbnail } from './thumbnail.js';
import type { Viewport } from '../zoom/viewport.js';

/** The longest side in pixels, and the most of the stage's width and height that it may take. */
const LONGEST = 220;
const SHARE = { width: 0.36, height: 0.28 };

/** In fullscreen, shows which part of the drawing is in view. A press or a drag goes there. */
export class Minimap {
  #canvas = make('canvas');
  #window = make('div');
  #matches = make('canvas');
  #box = make('div', { class: 'minimap', 'aria-hidden': 'true' }, this.#canvas, this.#matches, this.#window);
  #size = { width: 0, height: 0 };
  /** What the thumbnail was last made from. */
  #paintedFrom: unknown[] = [];

  constructor(
    private readonly shell: Shell,
    private readonly viewport: Viewport,
    private readonly finder: Finder,
    private readonly isFullscreen: () => boolean,
  ) {
    viewport.addEventListener('frame', () => this.#follow());
    viewport.addEventListener('layout', () => this.update());
    finder.addEventListener('change', () => this.#markMatches());
    const box = this.#box;
    box.onpointerdown = (event) => {
      event.stopPropagation();
      box.setPointerCapture(event.pointerId);
      this.#goTo(event);
    };
    box.onpointermove = (event) => {
      event.stopPropagation();
      if (box.hasPointerCapture(event.pointerId)) this.#goTo(event);
    };
    box.onclick = box.ondblclick = (event) => event.stopPropagation();
  }

  /** Paints the thumbnail ahead of need, so that the first zoom does not wait for it. */
  update(): void {
    const { drawing, theme, stage, host } = this.shell;
    if (!drawing || !this.isFullscreen()) return this.#box.remove();
    if (!this.#box.parentNode) stage.append(this.#box);
    const { size } = this.viewport;
    const scale = Math.min(
      Math.min(LONGEST, size.width * SHARE.width) / drawing.width,
      Math.min(LONGEST, size.height * SHARE.height) / drawing.height,
    );
    const inputs = [drawing, scale, JSON.stringify(theme), host.step];
    if (inputs.some((input, index) => input !== this.#paintedFrom[index])) {
      this.#paintedFrom = inputs;
      const { width, height } = (this.#size = {
        width: drawing.width * scale,
        height: drawing.height * scale,
      });
      Object.assign(this.#box.style, { width: `${width}px`, height: `${height}px` });
      this.#box.style.backgroundColor = drawing.backdrop ?? '';
      for (const canvas of [this.#canvas, this.#matches]) {
        canvas.width = Math.ceil(width * devicePixelRatio);
        canvas.height = Math.ceil(height * devicePixelRatio);
      }
      paintThumbnail(
        drawing.svg,
        this.#canvas.getContext('2d')!,
        scale * devicePixelRatio,
        theme.colors.muted,
      );
    }
    this.#markMatches();
    this.#follow();
  }

  #markMatches(): void {
    const { drawing } = this.shell;
    if (!drawing || !this.#box.parentNode) return;
    const { width, height } = this.#matches;
    const context = this.#matches.getContext('2d')!;
    context.clearRect(0, 0, width, height);
    context.fillStyle = '#f59e0b';
    for (const { x, y } of this.finder.boxes) {
      context.beginPath();
      context.arc(
        (x / drawing.width + 0.5) * width,
        (y / drawing.height + 0.5) * height,
        2.5 * devicePixelRatio,
        0,
        7,
      );
      context.fill();
    }
  }

  #follow(): void {
    if (!this.#box.parentNode) return;
    const { shown, view, size, fitted } = this.viewport;
    this.#box.hidden = view.zoom <= 1;
    const span = (axis: 'x' | 'y', side: 'width' | 'height'): [number, number] => {
      const at = (edge: number): number =>
        clamp(((edge * size[side]) / 2 - shown[axis]) / (fitted[side] * shown.zoom) + 0.5, 0, 1) *
        this.#size[side];
      return [at(-1), at(1) - at(-1)];
    };
    const [[left, width], [top, height]] = [span('x', 'width'), span('y', 'height')];
    Object.assign(this.#window.style, {
      left: `${left}px`,
      top: `${top}px`,
      width: `${width}px`,
      height: `${height}px`,
    });
  }

  #goTo({ clientX, clientY }: PointerEvent): void {
    const { left, top, width, height } = this.#canvas.getBoundingClientRect();
    const { view, fitted } = this.viewport;
    this.viewport.follow({
      zoom: view.zoom,
      x: (0.5 - (clientX - left) / width) * fitted.width * view.zoom,
      y: (0.5 - (clientY - top) / height) * fitted.height * view.zoom,
    });
  }
}
