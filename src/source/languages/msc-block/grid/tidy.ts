/** Takes out the unseen frames that a grid can do without, and adds those that keep it low. */
import { frame, rowHeights, type Cell } from './cell.js';

const MOST_SHARED_COLUMNS = 24;
/** Pixels. Nothing lower than this is worth a frame. */
const TALL = 100;

const isBareRow = ({ block, rows }: Cell): boolean => !block && rows.length === 1;
const divisor = (a: number, b: number): number => (b ? divisor(b, a % b) : a);

/** Rows that are stacked in one column become rows of one grid, if few columns can serve them all. */
function merged(cells: Cell[]): [rows: Cell[][], columns: number] {
  let columns = 1;
  for (const cell of cells.filter(isBareRow)) {
    columns *= cell.columns / divisor(columns, cell.columns);
    if (columns > MOST_SHARED_COLUMNS) return [cells.map((only) => [only]), 1];
  }
  const rows = cells.map((cell) =>
    isBareRow(cell)
      ? cell.rows[0]!.map((inner) => ({ ...inner, span: (inner.span * columns) / cell.columns }))
      : [{ ...cell, span: columns }],
  );
  return [rows, columns];
}

/** Low rows in a frame of their own are not stretched to the height of a container beside them. */
function lowered(rows: Cell[][], columns: number): Cell[][] {
  const heights = rowHeights(rows);
  const runs: { rows: Cell[][]; isLow: boolean }[] = [];
  rows.forEach((row, i) => {
    const isLow = heights[i]! > Math.max(TALL, frame([row], columns).height * 1.25);
    if (isLow && runs.at(-1)?.isLow) runs.at(-1)!.rows.push(row);
    else runs.push({ rows: [row], isLow });
  });
  return runs.map((run) => (run.isLow ? [frame(run.rows, columns, columns)] : run.rows[0]!));
}

export function tidy(grid: Cell[][], width: number): Cell {
  const [rows, columns] = width === 1 && grid.length > 1 ? merged(grid.flat()) : [grid, width];
  return frame(lowered(rows, columns), columns);
}
