import type { Size } from '../../shared/geometry.js';
import { childTags, hasClass, styleOf } from '../markup/tag.js';
import { walk, type Tag } from '../markup/tree.js';
import { treeOf, type PeleMarkup } from '../pele/markup.js';

/** The font size of the median label in Pele's markup, where a size is inherited from tag to tag. */
export function medianLabelSize(tree: Tag): number {
  const sizes: number[] = [];
  const halos = new Set<Tag | undefined>();
  walk(tree, 16, (tag, inherited) => {
    const stated = styleOf(tag, 'font-size') ?? styleOf(tag, 'font') ?? tag.attributes['font-size'];
    const size = Number(stated?.replace(/px.*/, '')) || inherited;
    if (tag.name === 'text' && !halos.has(tag)) sizes.push(size);
    // A title that Pele raises above the edges is drawn twice, first as a halo.
    if (hasClass(tag, 'cluster-title')) halos.add(childTags(tag)[0]);
    return size;
  });
  return median(sizes);
}

const labelSizes = new WeakMap<PeleMarkup, number>();

/** The same for a whole drawing, worked out once. */
export const labelSizeOf = (markup: PeleMarkup): number =>
  labelSizes.get(markup) ?? labelSizes.set(markup, medianLabelSize(treeOf(markup))).get(markup)!;

/** How large labels of `labelSize` show, once a drawing has shrunk into its column. */
export function shownSize({ width, height }: Size, labelSize: number, column: Size): number {
  return labelSize * Math.min(1, column.width / width, column.height / height);
}

/** How large a drawing's median label shows in a column. */
export const sizeIn = (markup: PeleMarkup, column: Size): number =>
  shownSize(markup, labelSizeOf(markup), column);

export const median = (sizes: number[]): number => sizes.sort((a, b) => a - b)[(sizes.length - 1) >> 1] ?? 16;
