/**
 * Pele paints a subgraph that is named inside another, but declared after it, before that outer one.
 * The outer fill then hides its frame and its title.
 */
import { byClass, byName } from '../../markup/query.js';
import { childTags } from '../../markup/tag.js';
import type { Tag } from '../../markup/tree.js';
import type { Mend } from '../types.js';

function encloses(outer: Tag | undefined, inner: Tag | undefined): boolean {
  const within = (start: string, length: string): boolean => {
    const [from, to] = [outer, inner].map((frame) => Number(frame?.attributes[start])) as [number, number];
    return from < to && to + Number(inner?.attributes[length]) < from + Number(outer?.attributes[length]);
  };
  return within('x', 'width') && within('y', 'height');
}

export const nestedGroups: Mend = {
  name: 'the order of nested subgraphs',
  markup(svg) {
    for (const layer of byClass(svg, 'clusters')) {
      const painted: { group: Tag; frame?: Tag }[] = [];
      for (const group of childTags(layer)) {
        const [frame] = byName(group, 'rect');
        const inner = painted.findIndex((earlier) => encloses(frame, earlier.frame));
        painted.splice(inner < 0 ? painted.length : inner, 0, { group, frame });
      }
      if (painted.length) layer.children = painted.map(({ group }) => group);
    }
  },
};
