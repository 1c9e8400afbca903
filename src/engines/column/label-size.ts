import { styleOf } from '../markup/query.js';
import { walk, type Tag } from '../markup/tree.js';

/** The font size of the median label in Pele's markup, where a size is inherited from tag to tag. */
export function medianLabelSize(tree: Tag): number {
  const sizes: number[] = [];
  walk(tree, 16, (tag, inherited) => {
    const stated = styleOf(tag, 'font-size') ?? styleOf(tag, 'font') ?? tag.attributes['font-size'];
    const size = Number(stated?.replace(/px.*/, '')) || inherited;
    if (tag.name === 'text') sizes.push(size);
    return size;
  });
  return median(sizes);
}

export const median = (sizes: number[]): number => sizes.sort((a, b) => a - b)[(sizes.length - 1) >> 1] ?? 16;
