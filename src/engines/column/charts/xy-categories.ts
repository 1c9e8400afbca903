/** Pele leaves out the categories of an xy chart that do not fit side by side. They lean or stand on end instead. */
import type { XyChartModel } from 'pele/lazy';
import { byName, childTags, createTag, rounded, textIn } from '../../markup/query.js';
import type { Tag } from '../../markup/tree.js';
import { plainLabel } from '../../model/labels.js';
import { treeOf, withTree, type PeleLayout, type PeleMarkup, type PeleTools } from '../../pele/markup.js';
import { fontOf, smaller } from '../redraw/font.js';

export type DrawChart = (layout?: PeleLayout) => PeleMarkup;

const LINE_HEIGHT = 18;
/** Pixels that each upright name needs along the axis, and that the rest of the chart needs beside them. */
const [SLOT, MARGINS] = [18, 90];
/** Names lean only if none is wider than this. */
const WIDEST_LEANING = 80;
/** It has no width. Put before each category, it tells the categories from the chart's other texts. */
const MARK = '\u200c\u200c';

const categoriesIn = (chart: PeleMarkup): Tag[] =>
  byName(treeOf(chart), 'text').filter((text) => textIn(text).startsWith(MARK));

const unmarked = (chart: PeleMarkup): PeleMarkup => ({ ...chart, svg: chart.svg.replaceAll(MARK, '') });

/** A name that ends at the first line of a placeholder. */
function turnedName(placeholder: Tag, name: string, leans: boolean): Tag {
  const { x, y } = childTags(placeholder)[0]!.attributes;
  const [rise, angle] = leans ? [6, -45] : [12, -90];
  const transform = `translate(${rounded(+x! + 4)},${rounded(+y! - rise)}) rotate(${angle})`;
  return createTag('text', { transform, 'text-anchor': 'end' }, [name]);
}

export function withEveryCategory(draw: DrawChart, tools: PeleTools, available: number): PeleMarkup {
  let categories: string[] = [];
  /** Draws the chart with a mark before each category, or before a `placeholder` that stands for it. */
  const marked = (layout?: PeleLayout, placeholder?: string): PeleMarkup =>
    draw({
      ...layout,
      adjust(model) {
        const { xAxis } = model as XyChartModel;
        if (xAxis.type !== 'band') return;
        categories = xAxis.categories;
        xAxis.categories = categories.map((category) => MARK + (placeholder ?? category));
      },
    });

  const chart = marked();
  const shown = categoriesIn(chart).length;
  if (!shown || shown >= categories.length) return unmarked(chart);
  // In a horizontal chart the names are listed down the side, and lack only height.
  const taller = marked({
    config: { xyChart: { height: (chart.height / 0.6) * Math.ceil(categories.length / shown) } },
  });
  if (categoriesIn(taller).length > shown) return unmarked(taller);

  const names = categories.map((category) => plainLabel(category).label);
  const { measurer, size } = smaller(fontOf(chart, tools));
  const longest = names.reduce((most, name) => Math.max(most, measurer.width(name, size, 0)), 0);
  const width = Math.max(available, names.length * SLOT + MARGINS);
  const leans = width > names.length * SLOT * 1.4 + MARGINS && longest < WIDEST_LEANING;
  // Each placeholder is narrow, and has as many lines as the turned names need of height.
  const lines = Math.ceil((longest * (leans ? 0.75 : 1)) / LINE_HEIGHT);
  const height = Math.min(width * 0.7, 500) + lines * LINE_HEIGHT;
  const spaced = marked(
    { maxWidth: width, config: { xyChart: { width, height } } },
    `|${'<br>'.repeat(lines)}`,
  );
  const placeholders = categoriesIn(spaced);
  // The size that the author gave the chart may be too small even for those.
  if (placeholders.length !== names.length) return unmarked(chart);
  placeholders.forEach((text, i) => Object.assign(text, turnedName(text, names[i]!, leans)));
  return unmarked(withTree(spaced, treeOf(spaced)));
}
