/** Gantt, xy, quadrant and sankey charts are drawn for the width of their column, with every name in sight. */
import type { Header } from '../header.js';
import { peleMarkup, type PeleMarkup, type PeleTools } from '../pele/markup.js';
import { withUnsharedRows } from './charts/compact-gantt.js';
import { withPointsNamed } from './charts/quadrant.js';
import { withNamesApart } from './charts/sankey.js';
import { xyChart } from './charts/xy.js';
import type { DrawChart } from './charts/xy-categories.js';

/** Pele's own width for a chart. It narrows a chart for a smaller column by itself, but never widens one. */
const USUAL_WIDTH = 700;

/** `width` is the column's, or 0 for Pele's usual one. */
export function chartMarkup(header: Header, tools: PeleTools, width: number): PeleMarkup {
  const config = width > USUAL_WIDTH ? { gantt: { useWidth: width }, xyChart: { width } } : {};
  const draw: DrawChart = (layout) => peleMarkup(header, tools, { maxWidth: width, config, ...layout });
  const { name } = header.type;
  if (name === 'xychart') return xyChart(draw, tools, width || USUAL_WIDTH);
  if (name === 'gantt') return withUnsharedRows(draw, tools);
  return (name === 'sankey' ? withNamesApart : withPointsNamed)(draw(), tools);
}
