/**
 * Pele draws a node's loops one around the other, and their labels on top of each other. It does keep
 * enough space beside the node for all of them, so the labels are moved apart within that space.
 */
import type { Box } from '../../../shared/geometry.js';
import { parsePath } from '../../markup/path.js';
import { byClass, byName, setAttributes, textIn } from '../../markup/query.js';
import { childTags } from '../../markup/tag.js';
import type { Tag } from '../../markup/tree.js';
import type { Mend } from '../types.js';
import { pathsOf } from './edge-paths.js';

/** Pixels. The loops of one node have their ends around the same point, to within this distance. */
const SAME_CENTRE = 10;
/** Pixels. Labels that are no taller than a small node in all are stacked. Others stand in a row. */
const [TALLEST_STACK, GAP_IN_A_ROW] = [48, 12];
/** Pixels. How far from the middle of its loops a cardinality may lie, and the width of one of its characters. */
const [COUNT_REACH, CHARACTER_WIDTH] = [56, 7];

interface Loop {
  label: Tag;
  box: Box;
  /** The point halfway between the loop's two ends. */
  x: number;
  y: number;
}

function boxOf(label: Tag): Box {
  const { x, y, width, height } = byName(label, 'rect')[0]?.attributes ?? {};
  return { x: Number(x), y: Number(y), width: Number(width), height: Number(height) };
}

/** A loop is one curve or arc, where any other edge of a graph has straight parts or ends that lie far apart. */
function loopsIn(svg: Tag): Loop[] {
  const labels = new Map(byClass(svg, 'edge-label').map((label) => [label.attributes['data-id'], label]));
  return byClass(svg, 'edge').flatMap((edge) => {
    const label = labels.get(edge.attributes['data-id']);
    const [start, curve, more] = label ? parsePath(pathsOf(edge).line?.attributes.d) : [];
    if (!label || more || !curve || !'CA'.includes(curve.letter)) return [];
    const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = [...start!.numbers, ...curve.numbers.slice(-2)];
    return { label, box: boxOf(label), x: (x1 + x2) / 2, y: (y1 + y2) / 2 };
  });
}

const overlap = (a: Box, b: Box): boolean =>
  Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) > 1 &&
  Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) > 1;

function shift(tag: Tag, right: number, down: number): void {
  const { x, y } = tag.attributes;
  setAttributes(tag, { x: x && Number(x) + right, y: y && Number(y) + down });
  // An icon has coordinates of its own.
  if (tag.name !== 'svg') for (const child of childTags(tag)) shift(child, right, down);
}

/** The innermost loop's label comes first. All start where the outermost loop's label did, clear of the lines. */
function spread(loops: Loop[]): void {
  const { box: outer, x: centreX, y: centreY } = loops.at(-1)!;
  const isBelow =
    Math.abs(outer.y + outer.height / 2 - centreY) > Math.abs(outer.x + outer.width / 2 - centreX);
  const height = loops.reduce((sum, { box }) => sum + box.height, 0);
  const isStacked = isBelow || height <= TALLEST_STACK;
  let { x } = outer;
  let y = isBelow ? outer.y : Math.max(0, outer.y + (outer.height - height) / 2);
  for (const { label, box } of loops) {
    shift(label, isBelow ? 0 : x - box.x, isStacked ? y - box.y : 0);
    if (isStacked) y += box.height;
    else x += box.width + GAP_IN_A_ROW;
  }
}

/** A class's loops lie to its right. The cardinalities above them are set in one row, and so are those below. */
function spreadCounts(counts: Tag[], { x, y }: Loop): void {
  const widthOf = (count: Tag): number => (textIn(count).length + 1) * CHARACTER_WIDTH;
  for (const side of [-1, 1]) {
    const row = counts.filter(({ attributes }) => {
      const [right, down] = [Number(attributes.x) - x, Number(attributes.y) - y];
      return right > 0 && down * side > 0 && Math.hypot(right, down) < COUNT_REACH;
    });
    if (row.length < 2) continue;
    const baseline = row.at(-1)!.attributes.y;
    let left = Number(row[0]!.attributes.x) - widthOf(row[0]!) / 2;
    for (const count of row) {
      setAttributes(count, { x: left + widthOf(count) / 2, y: baseline });
      left += widthOf(count);
    }
  }
}

/** Pele keeps no space for the label of a subgraph's loop. */
function enlargeFor({ label }: Loop, svg: Tag): void {
  const box = boxOf(label);
  const width = Math.max(Number(svg.attributes.width), Math.ceil(box.x + box.width));
  const height = Math.max(Number(svg.attributes.height), Math.ceil(box.y + box.height));
  if (width > Number(svg.attributes.width) || height > Number(svg.attributes.height))
    setAttributes(svg, { width, height, viewBox: `0 0 ${width} ${height}` });
}

export const selfLoops: Mend = {
  name: 'labels of self-loops',
  markup(svg) {
    const nodes: Loop[][] = [];
    for (const loop of loopsIn(svg)) {
      const same = nodes.find(([first]) => Math.hypot(first!.x - loop.x, first!.y - loop.y) < SAME_CENTRE);
      if (!same?.push(loop)) nodes.push([loop]);
    }
    const counts = byClass(svg, 'cardinality');
    for (const loops of nodes) {
      if (loops.some(({ box }, i) => i && overlap(box, loops[i - 1]!.box))) spread(loops);
      if (loops.length > 1) spreadCounts(counts, loops.at(-1)!);
      for (const loop of loops) enlargeFor(loop, svg);
    }
  },
};
