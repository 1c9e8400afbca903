/** Finds arrows that a straight or once bent line cannot draw without passing behind a block. */
import type { Arrow, Block } from '../model.js';
import { GAP, rowHeights, sum, type Cell } from './cell.js';
import { overlap, type Place, type Range } from './place.js';

/** How many points of a slanting line are tried. */
const SAMPLES = 24;
/** Pixels between arrows that join the same two blocks. */
const TWIN_DISTANCE = { bare: 14, labelled: 23 };
/** Past this many comparisons, a crossing is taken for granted. */
const MOST_PAIRS = 2_000_000;

const meet = (a: Place, b: Place): boolean => overlap(a.x, b.x) && overlap(a.y, b.y);
const middle = ([first, last]: Range): Range => [(first + last) / 2, (first + last) / 2];
const shared = (a: Range, b: Range): Range => [Math.max(a[0], b[0]), Math.min(a[1], b[1])];
const joining = (a: Range, b: Range): Range => [Math.min(a[0], b[0]), Math.max(a[1], b[1])];
/** From the near side of one range to that of the other. */
const between = (a: Range, b: Range): Range => [Math.min(a[1], b[1]), Math.max(a[0], b[0])];

/** Roughly where each block is drawn, in pixels. */
function measure(cell: Cell, box: Place, boxes: Map<Block, Place>): Map<Block, Place> {
  if (cell.block) boxes.set(cell.block, box);
  const heights = rowHeights(cell.rows);
  const head = cell.height - sum(heights) - GAP * (heights.length + 1);
  const stretch = 1 + (box.y[1] - box.y[0] - cell.height) / (sum(heights) || 1);
  const unit = (box.x[1] - box.x[0] - GAP) / cell.columns;
  let y = box.y[0] + head + GAP;
  cell.rows.forEach((row, i) => {
    const height = heights[i]! * stretch;
    let x = box.x[0] + GAP;
    for (const inner of row) {
      measure(inner, { x: [x, x + inner.span * unit - GAP], y: [y, y + height] }, boxes);
      x += inner.span * unit;
    }
    y += height + GAP;
  });
  return boxes;
}

/** The ways from one box to another, each as its straight stretches. */
function routes(a: Place, b: Place): Place[][] {
  if (meet(a, b)) return [[]];
  if (overlap(a.x, b.x)) return [[{ x: middle(shared(a.x, b.x)), y: between(a.y, b.y) }]];
  if (overlap(a.y, b.y)) return [[{ x: between(a.x, b.x), y: middle(shared(a.y, b.y)) }]];
  const bent = (from: Place, to: Place): Place[] => [
    { x: joining(middle(from.x), middle(to.x)), y: middle(from.y) },
    { x: middle(to.x), y: joining(middle(from.y), middle(to.y)) },
  ];
  const diagonal = Array.from({ length: SAMPLES }, (_, i): Place => {
    const along = (from: Range, to: Range): Range =>
      middle(from).map((start) => start + ((middle(to)[0] - start) * i) / SAMPLES) as Range;
    return { x: along(a.x, b.x), y: along(a.y, b.y) };
  });
  return [bent(a, b), bent(b, a), diagonal];
}

/** For each such arrow, the blocks in its way. A reader would take it for two arrows that meet there. */
export function crossingsOf(root: Cell, arrows: Arrow[]): Map<Arrow, Block[]> {
  const boxes = measure(root, { x: [0, root.width], y: [0, root.height] }, new Map());
  const leaves = [...boxes].filter(([block]) => !block.children.length);
  if (arrows.length * (leaves.length + arrows.length) > MOST_PAIRS) return new Map([[arrows[0]!, []]]);

  const crossings = new Map<Arrow, Block[]>();
  for (const arrow of arrows) {
    const ends = [arrow.from, arrow.to];
    const [a, b] = ends.map((end) => boxes.get(end)!) as [Place, Place];
    const twins = arrows.filter(({ from, to }) => from !== to && ends.includes(from) && ends.includes(to));
    const distance = TWIN_DISTANCE[twins.some(({ labels }) => labels[0].style.label) ? 'labelled' : 'bare'];
    const spread = (Math.max(twins.length - 1, 0) * distance) / 2;
    const widened = ([first, last]: Range): Range =>
      first === last ? [first - spread, last + spread] : [first, last];
    const bounds = { x: joining(a.x, b.x), y: joining(a.y, b.y) };
    const near = leaves.filter(([block, box]) => !ends.includes(block) && meet(box, bounds));
    const [fewest] = routes(a, b)
      .map((route) =>
        near.filter(([, box]) => route.some(({ x, y }) => meet(box, { x: widened(x), y: widened(y) }))),
      )
      .sort((one, other) => one.length - other.length);
    if (fewest!.length)
      crossings.set(
        arrow,
        fewest!.map(([block]) => block),
      );
  }
  return crossings;
}
