/** Pele puts an xy chart's legend at its side, where on a phone it takes a third of the plot. */
import type { XyChartModel } from 'pele/lazy';
import { mergeConfig } from '../../header.js';
import { byClass, numbersIn, rounded, setAttributes } from '../../markup/query.js';
import { childTags } from '../../markup/tag.js';
import type { Tag } from '../../markup/tree.js';
import { treeOf, withTree, type PeleMarkup, type PeleTools } from '../../pele/markup.js';
import { fontOf, smaller } from '../redraw/font.js';
import { readLabel, type Font } from '../redraw/label.js';
import { resize } from '../redraw/warp.js';
import { withEveryCategory, type DrawChart } from './xy-categories.js';

/** Pixels at the sides of the legend, from an entry's left side to its name, and between two entries. */
const [EDGE, INDENT, GAP] = [8, 20, 16];

/** Under this width the legend goes below the chart. */
const NARROW = 500;
/** In a chart this wide Pele wraps no name in the legend. */
const UNWRAPPED = { maxWidth: 0, config: { xyChart: { width: 4000 } } };

const legendOf = (chart: PeleMarkup): Tag | undefined => byClass(treeOf(chart), 'legend')[0];

/** Adds the legend of another drawing under a chart. Its entries follow each other as words do. */
function withLegendBelow(chart: PeleMarkup, legend: Tag, font: Font): PeleMarkup {
  let [x, top, bottom] = [EDGE, chart.height, chart.height];
  for (const entry of byClass(legend, 'legend-item')) {
    const swatch = childTags(entry)[0]!;
    const label = readLabel(childTags(entry), font);
    const name = label.wrap(chart.width - INDENT - 2 * EDGE);
    if (x > EDGE && x + INDENT + name.width > chart.width - EDGE) [x, top] = [EDGE, bottom];
    const middle = top + (name.lines[0]?.height ?? 0) / 2;
    const oldLeft = numbersIn(swatch.attributes.x ?? swatch.attributes.d)[0]!;
    const moved = `translate(${rounded(x - oldLeft)},${rounded(middle - label.was.top - label.was.height / 2)})`;
    entry.children = [setAttributes(swatch, { transform: moved }), ...name.draw(x + INDENT, top, 'start')];
    x += INDENT + name.width + GAP;
    bottom = Math.max(bottom, top + name.height + 3);
  }
  const root = treeOf(chart);
  root.children.push(legend);
  resize(root, chart.width, bottom + EDGE);
  return withTree(chart, root);
}

/** An xy chart for a column of `width`. A `showLegend` that the author set keeps the legend at the side. */
export function xyChart(draw: DrawChart, tools: PeleTools, width: number): PeleMarkup {
  if (width >= NARROW) return withEveryCategory(draw, tools, width);
  const drawBare: DrawChart = (layout) =>
    draw({ ...layout, config: mergeConfig(layout?.config, { xyChart: { showLegend: false } }) });
  const chart = withEveryCategory(drawBare, tools, width);
  const lacksLegend = (chart.model as XyChartModel).plots.some(({ title }) => title) && !legendOf(chart);
  const legend = lacksLegend && legendOf(draw(UNWRAPPED));
  return legend ? withLegendBelow(chart, legend, smaller(fontOf(chart, tools))) : chart;
}
