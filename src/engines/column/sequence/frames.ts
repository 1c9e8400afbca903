/** Frames such as `loop` and `alt`, and the backgrounds of `rect`. Each closes around what it holds. */
import { childTags, hasClass } from '../../markup/tag.js';
import type { Tag } from '../../markup/tree.js';
import { isLabelPart, type Label } from '../redraw/label.js';
import { by, extentOf, stretch, warp } from '../redraw/warp.js';
import {
  backed,
  FRAME_PADDING,
  leastWidthOf,
  within,
  wrapComfortably,
  type Part,
  type Placed,
  type Sheet,
  type Span,
} from './sheet.js';

/** Pixels on each side of a condition. */
const LABEL_MARGIN = 7;

export interface Frame extends Part {
  bottom: number;
  parts: Part[];
}

/** Places parts one under another. An empty frame spans all the lifelines. */
export function placeAll(parts: Part[], sheet: Sheet, bounds: Span): Placed {
  const placed = parts.map((part) => part.place(sheet, bounds));
  const spans = placed[0] ? placed : sheet.lifelines.map((x) => ({ left: x, right: x }));
  return {
    left: spans.reduce((least, { left }) => Math.min(least, left), Infinity),
    right: spans.reduce((most, { right }) => Math.max(most, right), 0),
    draw: () => placed.forEach(({ draw }) => draw()),
  };
}

export const narrowestOf = (parts: Pick<Part, 'narrowest'>[]): number =>
  parts.reduce((most, { narrowest }) => Math.max(most, narrowest), 0);

/** `tag` is a frame's group, or the one rectangle of a background. */
export function framePart(tag: Tag, read: (tags: Tag[]) => Label): Frame {
  const children = childTags(tag);
  const outline = children[0] ?? tag;
  const was = extentOf(outline);
  const dividers = children.filter(({ name }) => name === 'path');
  // The tab is a rectangle, and the word that follows it.
  const word = children.findIndex((child) => hasClass(child, 'frame-kind'));
  const tab = children.slice(word - 1, word + 1);
  const tabSize = tab[0] && extentOf(tab[0]);

  // Each condition comes after its divider or the tab, with its backing if it has one.
  const sections = [...dividers, ...tab.slice(1)].map((opener, i, openers) => {
    const next = openers[i + 1] && children.indexOf(dividers[i + 1] ?? tab[0]!);
    const own = children.slice(children.indexOf(opener) + 1, next);
    const label = read(own);
    const indent = LABEL_MARGIN + (dividers[i] ? 0 : tabSize!.right - was.left);
    return {
      label,
      indent,
      top: dividers[i] ? extentOf(opener).top : was.top,
      wasBacked: !own.every(isLabelPart),
      narrowest: indent + leastWidthOf(label) + LABEL_MARGIN,
    };
  });

  const parts: Part[] = [];
  return {
    y: was.top,
    bottom: was.bottom,
    parts,
    get narrowest() {
      return Math.max(narrowestOf(parts) + 2 * FRAME_PADDING, narrowestOf(sections));
    },
    place(sheet, bounds) {
      const { space } = sheet;
      const inner = { left: bounds.left + FRAME_PADDING, right: bounds.right - FRAME_PADDING };
      const held = placeAll(parts, sheet, inner);
      let width = Math.min(held.right - held.left + 2 * FRAME_PADDING, bounds.right - bounds.left);
      const conditions = sections.map(({ label, indent, top }) => {
        const taken = indent + LABEL_MARGIN;
        const wrapped = wrapComfortably(label, width - taken, bounds.right - bounds.left - taken);
        width = Math.max(width, wrapped.width + taken);
        space.insert(top + 1, wrapped.height - label.was.height);
        return wrapped;
      });
      const left = within(bounds, held.left - FRAME_PADDING, width);

      return {
        left,
        right: left + width,
        draw() {
          held.draw();
          const mapX = stretch(was.left + 1, left - was.left, left + width - was.right);
          for (const shape of [outline, ...dividers]) warp(shape, mapX, space.map);
          for (const each of tab) warp(each, by(left - was.left), by(space.map(was.top) - was.top));
          if (!tab[0]) return;
          const labels = sections.flatMap(({ label, indent, top, wasBacked }, i) =>
            backed(sheet, label, wasBacked, conditions[i]!, left + indent, space.map(top) + 2),
          );
          tag.children = [outline, ...dividers, ...tab, ...labels];
        },
      };
    },
  };
}

/** Puts each part into the innermost frame around it. Gives the outermost parts, and how deep frames lie. */
export function nest(frames: Frame[], others: Part[]): { parts: Part[]; depth: number } {
  const [parts, open]: [Part[], Frame[]] = [[], []];
  let depth = 0;
  for (const part of [...frames, ...others].sort((a, b) => a.y - b.y)) {
    while (open[0] && open.at(-1)!.bottom <= part.y) open.pop();
    (open.at(-1)?.parts ?? parts).push(part);
    if ('parts' in part) depth = Math.max(depth, open.push(part as Frame));
  }
  return { parts, depth };
}
