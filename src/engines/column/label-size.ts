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

export const median = (sizes: number[]): number => sizes.sort((a, b) => a - b)[(sizes.length - 1) >> 1] ?? 16;
