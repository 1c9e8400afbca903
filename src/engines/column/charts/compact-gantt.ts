/** In a compact gantt chart tasks share rows, and Pele lets a name run into the next task. */
import type { GanttModel } from 'pele/lazy';
import { byClass, byName, textIn } from '../../markup/query.js';
import { treeOf, type PeleMarkup, type PeleTools } from '../../pele/markup.js';
import { fontOf } from '../redraw/font.js';
import { extentOf } from '../redraw/warp.js';
import { tasksIn } from './gantt-tasks.js';
import type { DrawChart } from './xy-categories.js';

export const unshareRows = (model: object): unknown => Object.assign(model, { displayMode: '' });

export const sharesRows = ({ model }: PeleMarkup): boolean => (model as GanttModel).displayMode === 'compact';

/** Whether a task's bar or name runs into another's on the same row. */
function hidesNames(chart: PeleMarkup, tools: PeleTools): boolean {
  const { measurer } = fontOf(chart, tools);
  const size = Number(byClass(treeOf(chart), 'tasks')[0]?.attributes['font-size']);
  const rows = new Map<number, [from: number, to: number][]>();
  return tasksIn(treeOf(chart)).some(({ holder, bar }) => {
    const [name] = byName(holder, 'text');
    if (!bar || !name) return false;
    const { left, right, top } = extentOf(bar);
    const [middle, half] = [Number(name.attributes.x ?? left), measurer.width(textIn(name), size, 0) / 2];
    const [from, to] = [Math.min(left, middle - half), Math.max(right, middle + half)];
    const row = rows.get(top) ?? [];
    rows.set(top, [...row, [from, to]]);
    return row.some(([start, end]) => from < end - 1 && to > start + 1);
  });
}

/** The chart, with a row for each task if a name would otherwise be hidden. */
export function withUnsharedRows(draw: DrawChart, tools: PeleTools): PeleMarkup {
  const chart = draw();
  return sharesRows(chart) && hidesNames(chart, tools) ? draw({ adjust: unshareRows }) : chart;
}
