/** What the parts of a narrow sequence diagram share while they are laid out. */
import { PAINT } from '../../markup/paints.js';
import { createTag } from '../../markup/query.js';
import type { Tag } from '../../markup/tree.js';
import type { Label, Wrapped } from '../redraw/label.js';
import type { Extent, VerticalSpace } from '../redraw/warp.js';

/** Pixels from a frame to what it holds. */
export const FRAME_PADDING = 6;
/** A label takes this width before it wraps, even if it then crosses lifelines. */
const COMFORTABLE_WIDTH = 230;
/** A label that is no wider than this finds space in any column, so its words need not be measured. */
const SHORT_LABEL = 180;
/** Lifelines and activation bars show faintly through a backing, unless there are colours that would too. */
const BACKING_OPACITY = 0.8;

export interface Span {
  left: number;
  right: number;
}

/** A box or a shaded background, where Pele drew it. */
export interface Background extends Extent {
  paint: Record<string, string | undefined>;
}

/** The drawing once the lifelines have their places. */
export interface Sheet {
  width: number;
  lifelines: number[];
  space: VerticalSpace;
  /** In the order in which they are painted. */
  backgrounds: Background[];
  hasBoxes: boolean;
}

/** A message, a note or a frame. */
export interface Part {
  /** Where it starts in Pele's drawing. */
  y: number;
  /** The least width in which it can be drawn. */
  narrowest: number;
  /** Wraps it and places it within `bounds`, and inserts the height that it needs. */
  place(sheet: Sheet, bounds: Span): Placed;
}

export interface Placed extends Span {
  /** Changes its tags, once every part has inserted its height. */
  draw(): void;
}

/** The left side of something as wide as `width`, as near to `left` as `bounds` allow. */
export const within = (bounds: Span, left: number, width: number): number =>
  Math.max(bounds.left, Math.min(left, bounds.right - width));

/** A dot that joins a note or a name to its lifeline, where others pass close by. */
export const pin = (cx: number, cy: number): Tag =>
  createTag('circle', { cx, cy, r: 3, fill: PAINT.line, stroke: 'none' });

/** The width that a drawing must leave for a label. */
export const leastWidthOf = (label: Label): number =>
  label.widest > SHORT_LABEL ? label.narrowest : label.widest;

/** A long text is given more than the usual width, so that it takes only a few lines and its identifiers stay whole. */
export function wrapComfortably(label: Label, least: number, most: number): Wrapped {
  const limit = Math.min(most, Math.max(least, COMFORTABLE_WIDTH, label.widest / 2.7));
  const whole = label.wrapWholeWords(limit);
  return whole.width <= most ? whole : label.wrap(limit);
}

/**
 * A label's tags, on a backing if it crosses a lifeline. Pele chose the text's colour for what it put behind
 * it, so the backing repeats that: the page's colour if `wasBacked`, and otherwise the backgrounds too.
 */
export function backed(
  { lifelines, backgrounds, hasBoxes }: Sheet,
  { was }: Label,
  wasBacked: boolean,
  wrapped: Wrapped,
  left: number,
  top: number,
): Tag[] {
  const { width, height } = wrapped;
  const crosses = width && (hasBoxes || lifelines.some((x) => x > left - 8 && x < left + width + 8));
  const behind = backgrounds.filter(
    (area) =>
      !wasBacked && area.left < was.x && was.x < area.right && area.top < was.top && was.top < area.bottom,
  );
  const page = {
    fill: PAINT.background,
    'fill-opacity': backgrounds[0] ? undefined : BACKING_OPACITY,
  };
  const paints = crosses ? [page, ...behind.map(({ paint }) => paint)] : [];
  const layers = paints.map((paint, i) => {
    // A layer of the same size as the one above it would show as a fringe.
    const inset = i < paints.length - 1 ? 1 : 0;
    const [x, y] = [left - 3 + inset, top + inset];
    const size = { width: width + 6 - 2 * inset, height: height - 2 * inset };
    return createTag('rect', { ...paint, x, y, ...size, rx: 3, stroke: 'none' });
  });
  return [...layers, ...wrapped.draw(left + width / 2, top)];
}
