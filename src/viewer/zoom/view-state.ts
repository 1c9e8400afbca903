import svgPanZoom from 'svg-pan-zoom';
import { makeSvg } from '../dom/index.js';
import { clamp, MIN_ZOOM, type Point, type View } from './geometry.js';

/** SVG matrices round to single precision, and `zoom` should read 2 rather than 1.9999999. */
const tidy = (value: number, digits: number): number => +value.toFixed(digits) + 0;

/**
 * The view that is wanted, held by svg-pan-zoom. The library works on an empty, detached `svg`: on the
 * drawing it would remove the `viewBox`, bring its own input handling and repaint on every frame.
 */
export class ViewState {
  #panZoom = svgPanZoom(makeSvg('svg', {}, makeSvg('g', {})), {
    fit: false,
    center: false,
    mouseWheelZoomEnabled: false,
    minZoom: MIN_ZOOM,
  });

  /** @param reachAt How far the drawing's centre may move at a given zoom. */
  constructor(private readonly reachAt: (zoom: number) => Point) {}

  get view(): View {
    const { x, y } = this.#panZoom.getPan();
    return { zoom: tidy(this.#panZoom.getZoom(), 5), x: tidy(x, 3), y: tidy(y, 3) };
  }

  set view(view: View) {
    this.#panZoom.zoom(view.zoom);
    this.#pan(view);
  }

  set maxZoom(zoom: number) {
    this.#panZoom.setMaxZoom(zoom);
  }

  zoomAt(zoom: number, anchor: Point): void {
    this.#panZoom.zoomAtPoint(zoom, anchor);
    this.#pan(this.#panZoom.getPan());
  }

  destroy(): void {
    this.#panZoom.destroy();
  }

  #pan({ x, y }: Point): void {
    const reach = this.reachAt(this.#panZoom.getZoom());
    this.#panZoom.pan({ x: clamp(x, -reach.x, reach.x), y: clamp(y, -reach.y, reach.y) });
  }
}
