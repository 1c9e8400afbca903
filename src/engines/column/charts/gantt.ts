/**
 * The narrow layout of a gantt chart whose names overflow its column. The time axis takes the whole width,
 * each section's name heads its band, and a task's name wraps beside its bar or above it.
 */
import { byClass, setAttributes } from '../../markup/query.js';
import { childTags, hasClass } from '../../markup/tag.js';
import type { Tag } from '../../markup/tree.js';
import { peleMarkup, treeOf, withTree } from '../../pele/markup.js';
import type { NarrowLayout } from '../narrow-layout.js';
import { fontOf } from '../redraw/font.js';
import { readLabel, type Font, type Label } from '../redraw/label.js';
import {
  by,
  copyOf,
  extentOf,
  resize,
  VerticalSpace,
  warp,
  type Extent,
  type Mapping,
} from '../redraw/warp.js';
import { sharesRows, unshareRows } from './compact-gantt.js';
import { tasksIn, type Task } from './gantt-tasks.js';

/** Pixels at the sides of the chart, and between a bar and its name. */
const [EDGE, GAP] = [8, 6];
/** Beside its bar, a name may take this many lines, if it has this many pixels. */
const [MOST_LINES_BESIDE, NARROWEST_BESIDE] = [3, 100];

/** What the parts of the chart share. Each part inserts its height, and returns a function that draws it. */
interface Sheet {
  width: number;
  /** The new place of a time. */
  mapX: Mapping;
  space: VerticalSpace;
}

const within = (width: number, left: number, size: number): number =>
  Math.max(EDGE, Math.min(left, width - EDGE - size));

function placeTask({ width, mapX, space }: Sheet, { holder, bar }: Task, label: Label): () => void {
  const { x, top, height } = label.was;
  const was: Extent = bar ? extentOf(bar) : { left: 0, right: 0, top, bottom: top + height };
  const [centre, middle] = [(was.left + was.right) / 2, (was.top + was.bottom) / 2];
  // A milestone keeps its shape.
  const mapBar = bar?.name === 'path' ? by(mapX(centre) - centre) : mapX;
  const [left, right] = bar ? [mapBar(was.left), mapBar(was.right)] : [EDGE, EDGE - GAP];
  const [before, after] = [left - GAP - EDGE, width - EDGE - right - GAP];
  const isInside = x > was.left && x < was.right;
  const isAfter = label.widest <= after || after >= before;
  const free = isAfter ? after : before;
  const beside = label.wrap(isInside ? Infinity : free);
  const fitsBeside =
    beside.width <= free && beside.lines.length <= (free < NARROWEST_BESIDE ? 1 : MOST_LINES_BESIDE);
  const isAbove = !!bar && !isInside && !fitsBeside;
  const name = isAbove ? label.wrap(width - 2 * EDGE) : beside;

  const overhang = Math.max(0, (name.height - (was.bottom - was.top)) / 2);
  space.insert(was.top + 1, isAbove ? name.height + GAP / 2 : overhang);
  space.insert(middle, isAbove ? 0 : overhang);
  return () => {
    const shift = space.map(middle) - middle;
    const y = middle + shift - name.height / 2;
    if (bar) warp(bar, mapBar, by(shift));
    let tags: Tag[];
    if (isInside) tags = name.draw((left + right) / 2, y);
    else if (isAbove)
      tags = name.draw(within(width, left, name.width), was.top + shift - name.height, 'start');
    else tags = isAfter ? name.draw(right + GAP, y, 'start') : name.draw(left - GAP, y, 'end');
    holder.children = [...holder.children.filter((child) => !label.tags.includes(child as Tag)), ...tags];
  };
}

/** The labels in a group. Each is a text, and the icons that follow it. */
function labelsIn(group: Tag | undefined, font: Font): Label[] {
  const labels: Tag[][] = [];
  for (const tag of group ? childTags(group) : []) {
    if (tag.name !== 'text' && labels[0]) labels.at(-1)!.push(tag);
    else labels.push([tag]);
  }
  return labels.map((tags) => readLabel(tags, { ...font, size: +group!.attributes['font-size']! }));
}

function placeSections({ width, space }: Sheet, root: Tag, font: Font): () => void {
  const [group] = byClass(root, 'section-labels');
  const bands = byClass(root, 'section').map((band) => ({ band, ...extentOf(band) }));
  const headings = labelsIn(group, font).map((label) => {
    const middle = label.was.top + label.was.height / 2;
    const { top } = bands.find(({ bottom }) => bottom > middle)!;
    const name = label.wrap(width - 2 * EDGE);
    space.insert(top + 1, name.height + GAP / 2);
    return { top, name };
  });
  return () => {
    for (const { band } of bands) warp(setAttributes(band, { width }), by(0), space.map);
    setAttributes(group!, { 'font-weight': 600 }).children = headings.flatMap(({ top, name }) =>
      name.draw(EDGE, space.map(top) + GAP / 2, 'start'),
    );
  };
}

/** The names of the `vert` lines stand under the axis, each on a row of its own. */
function placeLineNames({ width, mapX, space }: Sheet, root: Tag, font: Font): () => void {
  const [group] = byClass(root, 'vert-labels');
  const labels = labelsIn(group, font);
  if (!labels[0]) return () => {};
  const lines = new Map(
    byClass(root, 'vert').map((line) => [line.attributes['data-id'], extentOf(line).left]),
  );
  const names = labels.map((label) => label.wrap(width - 2 * EDGE));
  const top = Math.min(...labels.map(({ was }) => was.top));
  const oldHeight = Math.max(...labels.map(({ was }) => was.top + was.height)) - top;
  space.insert(top, names.reduce((sum, { height }) => sum + height, 0) - oldHeight);
  return () => {
    let y = space.map(top);
    group!.children = names.flatMap((name, i) => {
      const x = mapX(lines.get(labels[i]!.tags[0]!.attributes['data-id'])!);
      y += name.height;
      return name.draw(within(width, x - name.width / 2, name.width) + name.width / 2, y - name.height);
    });
  };
}

const narrowGantt: NarrowLayout = function* ({ header, tools, natural, column }) {
  const chart = sharesRows(natural)
    ? peleMarkup(header, tools, { maxWidth: column.width, adjust: unshareRows })
    : natural;
  const root = copyOf(treeOf(chart));
  const [grid] = byClass(root, 'grid');
  if (!grid) return natural;
  yield;

  const font = fontOf(chart, tools);
  const taskFont = { ...font, size: +byClass(root, 'tasks')[0]!.attributes['font-size']! };
  const tasks = tasksIn(root).map((task) => ({ task, label: readLabel(childTags(task.holder), taskFont) }));
  const title = readLabel(childTags(root), font);
  const [axis] = byClass(root, 'axis');
  const ticks = childTags(axis!).map((tick) =>
    readLabel([tick], { ...font, size: +axis!.attributes['font-size']! }),
  );
  const widestOf = (widths: number[]): number => widths.reduce((most, each) => Math.max(most, each), 0);
  const longestWord = widestOf([title, ...tasks.map(({ label }) => label)].map(({ narrowest }) => narrowest));

  // The first and last dates and a milestone may reach past the ends of the axis.
  const margin = Math.max(2 * EDGE, widestOf(ticks.map(({ widest }) => widest)) / 2 + 2);
  const plot = extentOf(childTags(grid).at(-1)!);
  const width = Math.max(
    Math.floor(column.width),
    longestWord + 2 * EDGE,
    plot.right - plot.left + 2 * margin,
  );
  const mapX: Mapping = (x) => margin + ((x - plot.left) * (width - 2 * margin)) / (plot.right - plot.left);
  const space = new VerticalSpace();
  const sheet = { width, mapX, space };

  const heading = title.wrap(width - 2 * EDGE);
  space.insert(title.was.top + 1, heading.height - title.was.height);
  const drawings = [
    placeSections(sheet, root, font),
    placeLineNames(sheet, root, font),
    ...tasks.map(({ task, label }) => placeTask(sheet, task, label)),
  ];
  for (const draw of drawings) draw();
  for (const tag of childTags(root)) {
    if ((['excluded', 'grid', 'verts', 'axis'] as const).some((name) => hasClass(tag, name)))
      warp(tag, mapX, space.map);
    else if (hasClass(tag, 'today')) {
      const { left } = extentOf(childTags(tag)[0]!);
      warp(tag, by(mapX(left) - left), space.map);
    }
  }
  root.children = [
    ...childTags(root).filter((tag) => !title.tags.includes(tag)),
    ...heading.draw(width / 2, title.was.top),
  ];
  resize(root, width, space.map(chart.height));
  return withTree(chart, root);
};

export default narrowGantt;
