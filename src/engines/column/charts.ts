/** Gantt and xy charts take the whole of their room, and keep every name in sight however little that is. */
import type { GanttModel, XyChartModel } from 'pele/lazy';
import type { Header } from '../header.js';
import { peleMarkup, type PeleLayout, type PeleMarkup, type PeleTools } from '../pele/markup.js';

/** Pele's own width for a chart. Given less room it narrows the chart by itself, but never widens it. */
const USUAL_WIDTH = 700;
/** A little more than the width of an average character, in ems. */
const CHARACTER = 0.58;
const LABEL_SIZE = 14;
const LINE_HEIGHT = 18;
/** Pixels that each upright name needs along the axis, and that the rest of the chart needs beside them. */
const SLOT = 18;
const MARGINS = 90;

const TASK =
  /<g class="pele-task.*?(?:<rect x="([\d.-]+)"[^>]*? width="([\d.]+)".*?)?<text[^>]* x="([\d.-]+)" y="([\d.-]+)"[^>]*>(.*?)<\/text>/g;
/** Has no width, and shows which categories Pele has drawn. */
const MARK = '\u200c\u200c';
const PLACE = /<text[^>]*><tspan x="([\d.]+)" y="([\d.]+)">\u200c\u200c\|.*?<\/text>/g;

const widthOf = (text: string): number =>
  text.replace(/&#?\w+;/g, 'x').replace(/[\u2e80-\uffef]/g, 'xx').length * LABEL_SIZE * CHARACTER;

/** Whether, on a row that tasks share, a name runs into another task's bar or name. */
function hidesNames(markup: string): boolean {
  const rows = new Map<string, [from: number, to: number][]>();
  for (const [, x, width = 0, middle, y, name] of markup.matchAll(TASK)) {
    const half = widthOf(name!) / 2;
    const [left, right] = [Number(x ?? middle), Number(x ?? middle) + Number(width)];
    const isInside = +middle! > left && +middle! < right;
    const [from, to] = isInside
      ? [left, right]
      : [Math.min(left, +middle! - half), Math.max(right, +middle! + half)];
    const row = rows.get(y!) ?? [];
    if (row.some(([start, end]) => from < end - 1 && to > start + 1)) return true;
    rows.set(y!, [...row, [from, to]]);
  }
  return false;
}

type LayOut = (layout?: PeleLayout) => PeleMarkup;

/** A category as the text of an element. Pele's model has stand-ins for its entities. */
const asText = (category: string): string =>
  category
    .replace(/<br ?\/?>/gi, ' ')
    .replace(/ﬂ°(°?)(\w+)¶ß/g, (_, isNumber, name) => `&${isNumber ? '#' : ''}${name};`)
    .replaceAll('&nbsp;', ' ')
    .replace(/&(?!#\d+;|(?:amp|lt|gt|quot);)|[<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Pele leaves out the categories that do not fit side by side. They lean or stand on end instead. */
function xyChart(layOut: LayOut, room: number): PeleMarkup {
  let names: string[] = [];
  const naming = (name: (category: string) => string, layout?: PeleLayout): PeleMarkup =>
    layOut({
      ...layout,
      adjust(model) {
        const { xAxis } = model as XyChartModel;
        if (xAxis.type === 'band') xAxis.categories = (names = xAxis.categories).map(name);
      },
    });
  const marked = (layout?: PeleLayout): PeleMarkup => naming((category) => MARK + category, layout);
  const unmarked = (chart: PeleMarkup): PeleMarkup => ({ ...chart, svg: chart.svg.replaceAll(MARK, '') });

  const chart = marked();
  const shown = chart.svg.split(MARK).length - 1;
  if (!shown || shown >= names.length) return unmarked(chart);
  // In a horizontal chart the names are listed down the side, and lack only height.
  const lacksHeight = marked({
    config: { xyChart: { height: (chart.height / 0.6) * Math.ceil(names.length / shown) } },
  });
  if (lacksHeight.svg.split(MARK).length - 1 > shown) return unmarked(lacksHeight);

  const longest = Math.max(...names.map(widthOf));
  const width = Math.max(room || USUAL_WIDTH, names.length * SLOT + MARGINS);
  const leans = width > names.length * SLOT * 1.4 + MARGINS && longest < 80;
  const lines = Math.ceil((longest * (leans ? 0.75 : 1)) / LINE_HEIGHT);
  const height = Math.min(width * 0.7, 500) + lines * LINE_HEIGHT;
  const placed = naming(() => `${MARK}|${'<br>'.repeat(lines)}`, {
    maxWidth: width,
    config: { xyChart: { width, height } },
  });
  let index = 0;
  const svg = placed.svg.replace(PLACE, (_, x: string, baseline: string) => {
    const turn = `translate(${+x + 4},${baseline}) translate(0,-${leans ? 6 : 12}) rotate(${leans ? -45 : -90})`;
    return `<text transform="${turn}" text-anchor="end">${asText(names[index++]!)}</text>`;
  });
  // The author's own size may leave no room even for that.
  return index === names.length ? { ...placed, svg } : unmarked(chart);
}

/** `room` is the width there is, or 0 for Pele's usual one. */
export function chartMarkup(header: Header, tools: PeleTools, room: number): PeleMarkup {
  const size = room > USUAL_WIDTH ? { gantt: { useWidth: room }, xyChart: { width: room } } : {};
  const layOut: LayOut = (layout) => peleMarkup(header, tools, { maxWidth: room, config: size, ...layout });
  if (header.type.name === 'xychart') return xyChart(layOut, room);
  const chart = layOut();
  const rowEach = (model: object): unknown => Object.assign(model, { displayMode: '' });
  return (chart.model as GanttModel).displayMode === 'compact' && hidesNames(chart.svg)
    ? layOut({ adjust: rowEach })
    : chart;
}
