/** Pele leaves out each slice of less than 1%, and so leaves a wedge of the pie empty. They are drawn in that wedge. */
import type { PieModel } from 'pele/lazy';
import { className } from '../../markup/names.js';
import { parsePath } from '../../markup/path.js';
import { byClass, byName, createTag, rounded } from '../../markup/query.js';
import { childTags } from '../../markup/tag.js';
import type { Mend } from '../types.js';

/** A slice between two shares of the circle, counted clockwise from the top. `hole` is a donut's inner radius. */
function slicePath(from: number, to: number, radius: number, hole: number): string {
  const at = (share: number, distance: number): string =>
    [Math.sin(share * 2 * Math.PI) * distance, -Math.cos(share * 2 * Math.PI) * distance].map(rounded).join();
  return `M${at(from, radius)}A${radius},${radius} 0 0 1 ${at(to, radius)}L${at(to, hole)}A${hole},${hole} 0 0 0 ${at(from, hole)}Z`;
}

export const smallSlices: Mend = {
  name: 'small slices',
  markup(svg, model, { type }) {
    const [pie] = byClass(svg, 'slices');
    if (type.name !== 'pie' || !pie) return;
    const values = [...(model as unknown as PieModel).sections.values()];
    const total = values.reduce((sum, value) => sum + value, 0);
    const slices = childTags(pie);
    const drawn = new Set(slices.map(({ attributes }) => attributes['data-id']));
    const missing = byClass(svg, 'legend-item')
      .map((item, i) => ({ item, share: values[i]! / total }))
      .filter(({ item, share }) => share > 0 && !drawn.has(item.attributes['data-id']));
    if (!missing.length) return;

    // With no slice to draw, Pele draws an empty circle.
    const { d, r } = slices[0]!.attributes;
    const radii = parsePath(d).flatMap(({ letter, numbers }) => (letter === 'A' ? numbers[0]! : []));
    const [radius = Number(r), hole = 0] = new Set(radii);
    if (r) pie.children = [];
    let from = 1 - missing.reduce((sum, { share }) => sum + share, 0);
    for (const { item, share } of missing) {
      const slice = createTag('path', {
        class: className('slice'),
        'data-id': item.attributes['data-id'],
        d: slicePath(from, (from += share), radius, hole),
        fill: byName(item, 'rect')[0]!.attributes.fill,
        // The usual outline would cover so thin a slice.
        'stroke-width': 0,
      });
      pie.children.push(slice);
    }
  },
};
