/** The narrow layout of a pie chart whose legend overflows its column: the names in the legend wrap. */
import { byClass, rounded } from '../../markup/query.js';
import { childTags } from '../../markup/tag.js';
import { treeOf, withTree } from '../../pele/markup.js';
import type { NarrowLayout } from '../narrow-layout.js';
import { fontOf, smaller } from '../redraw/font.js';
import { readLabel } from '../redraw/label.js';
import { by, copyOf, extentOf, resize, translationOf, VerticalSpace, warp } from '../redraw/warp.js';

/** Pixels at the sides of the chart, and from a legend's left side to its names. */
const [EDGE, INDENT] = [8, 22];
/** The width of the pie with the percentages around it. */
const PIE_WIDTH = 330;

const narrowPie: NarrowLayout = function* ({ tools, natural, column }) {
  const root = copyOf(treeOf(natural));
  const font = fontOf(natural, tools);
  const items = byClass(root, 'legend-item').map((item) => {
    const [swatch] = childTags(item);
    return { item, swatch: swatch!, label: readLabel(childTags(item), smaller(font)) };
  });
  const width = Math.max(
    PIE_WIDTH,
    Math.floor(column.width),
    ...items.map(({ label }) => label.narrowest + INDENT + 2 * EDGE),
  );
  if (width >= natural.width) return natural;
  yield;

  const space = new VerticalSpace();
  const names = items.map(({ label }) => {
    const name = label.wrap(width - INDENT - 2 * EDGE);
    space.insert(label.was.top + label.was.height - 1, name.height - label.was.height);
    return name;
  });
  const centred = (natural.width - width) / -2;
  for (const tag of childTags(root)) {
    const [x, y] = translationOf(tag);
    if (x) tag.attributes.transform = `translate(${rounded(x + centred)},${rounded(space.map(y))})`;
    else warp(tag, by(centred), by(0));
  }
  items.forEach(({ item, swatch, label }, i) => {
    const top = space.map(label.was.top);
    warp(swatch, by(EDGE - extentOf(swatch).left), by(top - label.was.top));
    item.children = [swatch, ...names[i]!.draw(EDGE + INDENT, top, 'start')];
  });
  resize(root, width, space.map(natural.height));
  return withTree(natural, root);
};

export default narrowPie;
