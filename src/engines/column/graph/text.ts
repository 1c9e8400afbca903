/** Measures and moves the texts of a graph that have no box of their own, such as titles and cardinalities. */
import type { Box, Point, Size } from '../../../shared/geometry.js';
import { byName, rounded } from '../../markup/query.js';
import { childTags, styleOf } from '../../markup/tag.js';
import type { Tag } from '../../markup/tree.js';
import { isLabelPart, readLabel, type Font, type Label } from '../redraw/label.js';

/** Bold text is at most this much wider. */
const BOLD = 1.1;

/** A text that can be wrapped and put anywhere. */
export interface Title {
  sizeAt(width: number): Size;
  /** `box` has a size that `sizeAt` gave. */
  draw(box: Box): Tag[];
}

function labelOf(tags: Tag[], font: Font): Label {
  const [text] = tags.filter(({ name }) => name === 'text');
  const stated = text && (styleOf(text, 'font-size') ?? text.attributes['font-size']);
  return readLabel(tags, { ...font, size: parseFloat(stated ?? '') || font.size });
}

/** The box of the label that is among some tags, if there is one. Pele centres a label on its `x`. */
export function textBounds(tags: Tag[], font: Font): Box | undefined {
  const texts = tags.filter(({ name }) => name === 'text');
  if (!texts.length) return undefined;
  const { was, widest } = labelOf(texts, font);
  return { x: was.x - widest / 2, y: was.top, width: widest, height: was.height };
}

/** A copy of a text whose lines are all further right and further down. */
export function movedText(tag: Tag, by: Point): Tag {
  const attributes = { ...tag.attributes };
  for (const axis of ['x', 'y'] as const)
    if (axis in attributes) attributes[axis] = String(rounded(+attributes[axis]! + by[axis]));
  const children = tag.children.map((child) => (typeof child === 'string' ? child : movedText(child, by)));
  return { ...tag, attributes, children };
}

/** Wrapping a title anew would lose the emphasis within its lines, so such a title is only moved. */
export function titleOf(parts: Tag[], font: Font): Title | undefined {
  const tags = parts.filter(isLabelPart);
  if (!tags.length) return undefined;
  const label = labelOf(tags, font);
  const spans = tags.flatMap((tag) => byName(tag, 'tspan'));
  const hasEmphasis = spans.some(({ attributes }) =>
    Object.keys(attributes).some((name) => !/^(?:x|y|text-anchor)$/.test(name)),
  );
  const factor = hasEmphasis || styleOf(tags[0]!, 'font-weight') ? BOLD : 1;
  if (hasEmphasis && tags.every((tag) => tag.name === 'text' && childTags(tag).length)) {
    const { was, widest } = label;
    return {
      sizeAt: () => ({ width: widest * factor, height: was.height }),
      draw: ({ x, y, width }) =>
        tags.map((tag) => movedText(tag, { x: x + width / 2 - was.x, y: y - was.top })),
    };
  }
  return {
    sizeAt(limit) {
      const { width, height } = label.wrap(limit / factor);
      return { width: Math.ceil(width * factor), height };
    },
    draw: ({ x, y, width }) => label.wrap(width / factor + 0.01).draw(x + width / 2, y),
  };
}
