/**
 * Pele raises a group's title above the edges that cross it, on a halo in the theme's colour. On an author's fill
 * the title's own colour may be lost in that halo, so the halo takes the fill.
 */
import { childTags, hasClass, styleOf } from '../../markup/tag.js';
import { walk, type Tag } from '../../markup/tree.js';
import type { Mend } from '../types.js';

const halos: Mend = {
  name: 'the halos of titles',
  markup(svg) {
    const boxes = new Map<string | undefined, Tag | undefined>();
    // The groups come before their raised titles.
    walk<unknown>(svg, 0, (tag) => {
      const id = tag.attributes['data-id'];
      if (hasClass(tag, 'cluster')) boxes.set(id, childTags(tag)[0]);
      const box = hasClass(tag, 'cluster-title') && boxes.get(id);
      const fill = box && styleOf(box, 'fill');
      if (!fill) return;
      const opacity = styleOf(box, 'fill-opacity') ?? styleOf(box, 'opacity') ?? 1;
      childTags(tag)[0]!.attributes.style = `stroke:${fill};stroke-opacity:${opacity}`;
    });
  },
};

export default halos;
