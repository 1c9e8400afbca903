/** Pele leaves out the categories of an xy chart that do not fit side by side. They wrap, lean or stand on end instead. */
import type { XyChartModel } from 'pele/lazy';
import { byName, createTag, rounded, textIn } from '../../markup/query.js';
import { childTags } from '../../markup/tag.js';
import type { Tag } from '../../markup/tree.js';
import { plainLabel } from '../../model/labels.js';
import { treeOf, withTree, type PeleLayout, type PeleMarkup, type PeleTools } from '../../pele/markup.js';
import { fontOf, smaller } from '../redraw/font.js';
import { wrapped } from '../words.js';

export type DrawChart = (layout?: PeleLayout) => PeleMarkup;

const LINE_HEIGHT = 18;
/** Pixels that each upright name needs along the axis, and that the rest of the chart needs beside them. */
const [SLOT, MARGINS] = [18, 90];
/** Names stay level if each fits its share of the axis in this many lines, with this many pixels to spare. */
const [MOST_LINES, NAME_GAP] = [5, 8];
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
  /** Draws the chart with a mark before each category, or before what `rewrite` makes of it. */
  const marked = (layout?: PeleLayout, rewrite = (category: string) => category): PeleMarkup =>
    draw({
      ...layout,
      adjust(model) {
        const { xAxis } = model as XyChartModel;
        if (xAxis.type !== 'band') return;
        categories = xAxis.categories;
        xAxis.categories = categories.map((category) => MARK + rewrite(category));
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
  const measure = (line: string): number => measurer.width(line, size, 0);
  const slot = (available - MARGINS) / names.length - NAME_GAP;
  const linesOf = (name: string): string[] => wrapped(name, slot, measure);
  const wrapsWell = (name: string, i: number): boolean =>
    name === categories[i] &&
    linesOf(name).every((line, index) => index < MOST_LINES && measure(line) <= slot);
  if (names.every(wrapsWell)) {
    const height =
      Math.min(available * 0.7, 500) + Math.max(...names.map((name) => linesOf(name).length)) * LINE_HEIGHT;
    const level = marked({ config: { xyChart: { height } } }, (name) => linesOf(name).join('<br>'));
    if (categoriesIn(level).length === names.length) return unmarked(level);
  }

  const longest = names.reduce((most, name) => Math.max(most, measure(name)), 0);
  const width = Math.max(available, names.length * SLOT + MARGINS);
  const leans = width > names.length * SLOT * 1.4 + MARGINS && longest < WIDEST_LEANING;
  // Each placeholder is narrow, and has as many lines as the turned names need of height.
  const lines = Math.ceil((longest * (leans ? 0.75 : 1)) / LINE_HEIGHT);
  const height = Math.min(width * 0.7, 500) + lines * LINE_HEIGHT;
  const spaced = marked(
    { maxWidth: width, config: { xyChart: { width, height } } },
    () => `|${'<br>'.repeat(lines)}`,
  );
  const placeholders = categoriesIn(spaced);
  // The size that the author gave the chart may be too small even for those.
  if (placeholders.length !== names.length) return unmarked(chart);
  placeholders.forEach((text, i) => Object.assign(text, turnedName(text, names[i]!, leans)));
  return unmarked(withTree(spaced, treeOf(spaced)));
}
