import { windowSize } from '../dom/index.js';
import { make } from '../dom/make.js';
import { clamp, HOME, sameView, snugView, union, type CentredBox, type View } from './geometry.js';
import { ENLARGED, READABLE } from './label-sizes.js';
import type { Viewport } from './viewport.js';

/** Milliseconds. */
const FLIGHT = 420;
/** The share of the stage that the boxes may fill. */
const FILL = 0.9;

export interface RevealOptions {
  /** Centres the boxes even if they are in view already. */
  centre?: boolean;
  /** The page asked for this move and the reader did not, so the page keeps its scroll position and its input. */
  byPage?: boolean;
  /** Shows all the boxes even if that makes them too small to read. */
  whole?: boolean;
  /** How much larger than for a reader the labels should be, as for the audience of a slide. At least 1. */
  magnify?: number;
}

/** The view that shows the boxes at a readable size, and the part of the drawing that it is meant to show. */
function plan(viewport: Viewport, boxes: CentredBox[], options: RevealOptions): [View, CentredBox] {
  const { view, size, fitted, fittedScale, fittedLabel, textScale } = viewport;
  const zoomToFit = ({ width, height }: CentredBox): number =>
    (Math.min(size.width / width, size.height / height) * FILL) / fittedScale;
  const [first, all] = [boxes[0]!, union(boxes)];
  const labelSize = ENLARGED * Math.max(textScale, options.magnify ?? 1);
  const wanted = viewport.isReadable(options.magnify) ? view.zoom : labelSize / fittedLabel;
  const least = options.whole ? 0 : Math.min(READABLE / fittedLabel, zoomToFit(first));
  const zoom = Math.max(Math.min(1, view.zoom), least, Math.min(wanted, zoomToFit(all)));
  const scale = fittedScale * zoom;

  // If the boxes do not all fit, the view holds the first and leans towards the others.
  const target = { ...all };
  const axes = [
    ['x', 'width'],
    ['y', 'height'],
  ] as const;
  for (const [axis, side] of axes) {
    if (zoom <= 1 || all[side] * scale <= size[side]) continue;
    target[side] = (size[side] * FILL) / scale;
    const play = Math.max(0, target[side] - first[side]) / 2;
    target[axis] = clamp(all[axis], first[axis] - play, first[axis] + play);
  }

  const isInView = axes.every(
    ([axis, side]) =>
      Math.abs(view[axis] + target[axis] * scale) + (target[side] * scale) / 2 <= size[side] / 2 + 1,
  );
  if (zoom === view.zoom && isInView && !(options.centre && zoom > 1)) return [view, target];
  if (zoom <= 1) return [HOME, target];
  const middle = options.byPage ? HOME : viewport.middle();
  const centred = { zoom, x: middle.x - target.x * scale, y: middle.y - target.y * scale };
  return [options.byPage ? snugView(centred, size, fitted) : centred, target];
}

/**
 * Brings some boxes of the drawing into view at a readable size, the first one above all. Find, the keyboard,
 * off-screen neighbours, highlights and tours all move the view through this function.
 */
export async function reveal(
  viewport: Viewport,
  boxes: CentredBox[],
  options: RevealOptions = {},
): Promise<void> {
  if (!boxes[0]) return;
  if (!viewport.isReadable(options.magnify)) viewport.raiseStage(!options.byPage);
  const [view, target] = plan(viewport, boxes, options);
  if (!sameView(view, viewport.view)) {
    const arrival = viewport.glide(view, FLIGHT, options.byPage);
    const { moves } = viewport;
    await arrival;
    if (moves !== viewport.moves) return;
  }

  // The stage may be taller than the window, or lie in a box that scrolls.
  const { stage, scroller } = viewport;
  const marker = stage.appendChild(make('i', { class: 'marker' }));
  const fitsWindow = target.height * viewport.scale * viewport.pageScale < windowSize(stage).height;
  viewport.cover(marker, fitsWindow ? target : boxes[0]);
  if (options.byPage) {
    const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = marker;
    scroller.scrollTo(
      offsetLeft - Math.max(0, scroller.clientWidth - offsetWidth) / 2,
      offsetTop - Math.max(0, scroller.clientHeight - offsetHeight) / 2,
    );
  } else {
    const { top, bottom } = marker.getBoundingClientRect();
    const isOutside = top < 0 || bottom > windowSize(stage).height;
    marker.scrollIntoView({ block: options.centre && isOutside ? 'center' : 'nearest', inline: 'nearest' });
  }
  marker.remove();
}
