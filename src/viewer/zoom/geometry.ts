/** The arithmetic of the view. Points on the stage and in the drawing are both counted from the centre. */

import type { Point, Size } from '../../shared/geometry.js';

export type { Point, Size };

/** A rectangle whose `x` and `y` are its centre. */
export interface CentredBox extends Point, Size {}

/** `x` and `y` are where the drawing's centre lies on the stage. */
export interface View extends Point {
  zoom: number;
}

export const HOME: View = { zoom: 1, x: 0, y: 0 };
export const MIN_ZOOM = 0.5;

/** Pixels beside a drawing that has been moved as far as its edge. */
const AIR = 16;

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(high, Math.max(low, value));

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

export const sameView = (a: View, b: View): boolean => a.zoom === b.zoom && a.x === b.x && a.y === b.y;

/**
 * How far the drawing's centre may move along one axis. Its edge may come as far as the middle of the
 * stage, so that any node can be centred; on a stage longer than the window, half a window stays filled.
 */
export function reach(stage: number, drawing: number, window: number): number {
  return (stage + drawing - Math.min(stage, drawing, window || stage)) / 2;
}

/** How far the drawing's centre may move along one axis without leaving a blank on the stage. */
export function snugReach(stage: number, drawing: number): number {
  return Math.max(0, (drawing - stage) / 2 + AIR);
}

/** The view nearest to `view` in which the drawing fills as much of the stage as it can. */
export function snugView({ zoom, x, y }: View, stage: Size, fitted: Size): View {
  const across = snugReach(stage.width, fitted.width * zoom);
  const down = snugReach(stage.height, fitted.height * zoom);
  return { zoom, x: clamp(x, -across, across), y: clamp(y, -down, down) };
}

/** The smallest box around some boxes. */
export function union(boxes: CentredBox[]): CentredBox {
  const span = (axis: 'x' | 'y', side: 'width' | 'height'): [number, number] => {
    const from = Math.min(...boxes.map((box) => box[axis] - box[side] / 2));
    const to = Math.max(...boxes.map((box) => box[axis] + box[side] / 2));
    return [(from + to) / 2, to - from];
  };
  const [[x, width], [y, height]] = [span('x', 'width'), span('y', 'height')];
  return { x, y, width, height };
}

/** The zoom limit, which is far enough to show the smallest label at 24 px, whatever the fitted scale. */
export function maxZoom(fittedScale: number, smallestFont: number): number {
  return Math.max(8, Math.max(4, 24 / smallestFont) / fittedScale);
}

/** The view part of the way between two. Zoom changes at an even rate, and a point common to both stays put. */
export function between(from: View, to: View, progress: number): View {
  const zoom = from.zoom * (to.zoom / from.zoom) ** progress;
  const share = Math.abs(to.zoom - from.zoom) > 1e-3 ? (zoom - from.zoom) / (to.zoom - from.zoom) : progress;
  return { zoom, x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** A change of zoom that would pass the fitted view stops there. */
export function stoppingAtFit(from: number, to: number): number {
  return (from > 1 && to < 1.02) || (from < 1 && to > 0.98) ? 1 : to;
}
