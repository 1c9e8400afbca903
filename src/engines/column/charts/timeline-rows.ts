/** Continues a timeline that runs across on further rows, each with an axis of its own. */
import { byClass, createTag, rounded } from '../../markup/query.js';
import { childTags, hasClass } from '../../markup/tag.js';
import type { Tag } from '../../markup/tree.js';
import { treeOf, withTree, type PeleMarkup } from '../../pele/markup.js';
import { isLabelPart, readLabel, type Font } from '../redraw/label.js';
import { by, copyOf, extentOf, resize, warp } from '../redraw/warp.js';

/** Pixels between two columns, as Pele has them, and between two rows. */
const [COLUMN_GAP, ROW_GAP] = [20, 28];

/** A period, or the band of a section that has none. */
interface Column {
  tag: Tag;
  section?: Tag;
  left: number;
  right: number;
}

const rectanglesIn = (tag: Tag): Tag[] =>
  tag.name === 'rect' ? [tag] : tag.name === 'g' ? childTags(tag).flatMap(rectanglesIn) : [];

function columnsOf(root: Tag): Column[] {
  const column = (tag: Tag, section?: Tag): Column => ({ tag, section, ...extentOf(...rectanglesIn(tag)) });
  return childTags(root).flatMap((tag) => {
    if (!hasClass(tag, 'section')) return hasClass(tag, 'period') ? column(tag) : [];
    const periods = byClass(tag, 'period');
    return (periods[0] ? periods : [childTags(tag)[0]!]).map((each) => column(each, tag));
  });
}

/** The part of a section that lies in one row. Its band and name are repeated in each. */
function sectionOver(section: Tag, columns: Column[], font: Font): Tag {
  const band = copyOf(childTags(section)[0]!);
  const [was, left, right] = [extentOf(band), columns[0]!.left, columns.at(-1)!.right];
  warp(band, (x) => (x === was.left ? left : right), by(0));
  const label = readLabel(childTags(section), font);
  const name = label.wrap(right - left - COLUMN_GAP);
  // The band grows upwards for a name that now takes more lines.
  const growth = Math.max(0, name.height - label.was.height);
  warp(band, by(0), (y) => (y === was.top ? y - growth : y));
  const top = (was.top - growth + was.bottom - name.height) / 2;
  const periods = columns.flatMap(({ tag }) => (hasClass(tag, 'period') ? tag : []));
  return { ...section, children: [band, ...name.draw((left + right) / 2, top), ...periods] };
}

/** Rows of at most `most` columns. Sections stay whole unless that takes more rows; then the rows are even. */
function rowsOf(columns: Column[], most: number): Column[][] {
  const bySection: Column[][] = [];
  for (const [i, column] of columns.entries()) {
    const { section } = column;
    const opens = section && section !== columns[i - 1]?.section;
    const needed = opens ? columns.filter((other) => other.section === section).length : 1;
    if (!i || bySection.at(-1)!.length + needed > most) bySection.push([]);
    bySection.at(-1)!.push(column);
  }
  const count = Math.ceil(columns.length / most);
  const startOf = (row: number): number => Math.ceil((row * columns.length) / count);
  return bySection.length > count || !columns.some(({ section }) => section)
    ? Array.from({ length: count }, (_, row) => columns.slice(startOf(row), startOf(row + 1)))
    : bySection;
}

/** The timeline in rows that are no wider than `width`. */
export function inRows(timeline: PeleMarkup, width: number, font: Font): PeleMarkup {
  const root = copyOf(treeOf(timeline));
  const columns = columnsOf(root);
  const [[axis], [arrowhead]] = [byClass(root, 'axis'), byClass(root, 'marker')];
  if (!columns[1] || !axis || !arrowhead) return timeline;
  const [start, end, pitch] = [columns[0]!.left, columns.at(-1)!.right, columns[1].left - columns[0]!.left];
  const margins = timeline.width - columns.length * pitch;
  const rows = rowsOf(columns, Math.max(1, Math.floor((width - margins) / pitch)));
  const newWidth = Math.max(...rows.map(({ length }) => length)) * pitch + margins;

  const title = readLabel(childTags(root), font);
  const heading = title.wrap(newWidth - 2 * start);
  let y = heading.height ? title.was.top + heading.height + ROW_GAP / 2 : start;
  const groups: Tag[] = [];
  for (const own of rows) {
    const parts = [...new Set(own.map(({ section, tag }) => section ?? tag))].map((part) =>
      hasClass(part, 'section')
        ? sectionOver(
            part,
            own.filter(({ section }) => section === part),
            font,
          )
        : part,
    );
    const line = [axis, arrowhead].map(copyOf);
    for (const tag of line) warp(tag, (x) => (x < end ? own[0]!.left : x - end + own.at(-1)!.right), by(0));
    const { top, bottom } = extentOf(...line, ...parts.flatMap(rectanglesIn));
    const transform = `translate(${rounded(start - own[0]!.left)},${rounded(y - top)})`;
    groups.push(createTag('g', { transform }, [...line, ...parts]));
    y += bottom - top + ROW_GAP;
  }
  const descriptions = childTags(root).filter((tag) => !/^(?:g|path)$/.test(tag.name) && !isLabelPart(tag));
  root.children = [...descriptions, ...heading.draw(newWidth / 2, title.was.top), ...groups];
  resize(root, newWidth, y - ROW_GAP + start);
  return withTree(timeline, root);
}
