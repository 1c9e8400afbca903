/** The cells of Mermaid's grid, and the sizes that they will have. */
import type { Block } from '../model.js';

/** Pixels between cells, and around those of a container. */
export const GAP = 12;
const LINE_HEIGHT = 22;
const CHARACTER_WIDTH = 8.5;
const WRAPPING_WIDTH = 200;

/** Sizes are estimates, in pixels. With no `block` a cell is a space, or a frame around its `rows`. */
export interface Cell {
  block?: Block;
  span: number;
  width: number;
  height: number;
  columns: number;
  rows: Cell[][];
}

export const isSpace = ({ block, rows }: Cell): boolean => !block && !rows.length;
export const space = (span = 1): Cell => ({ span, width: 0, height: 0, columns: 0, rows: [] });
export const largest = (numbers: number[]): number => numbers.reduce((a, b) => Math.max(a, b), 0);
export const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);

/** A row that holds anything but containers is as high as the highest cell of any row. */
export function rowHeights(rows: Cell[][]): number[] {
  const highest = (cells: Cell[]): number => largest(cells.map(({ height }) => height));
  const most = highest(rows.flat());
  return rows.map((row) => (row.every((cell) => cell.rows.length) ? highest(row) : most));
}

export function frame(rows: Cell[][], columns: number, span = 1): Cell {
  const unit = largest(rows.flat().map((cell) => (cell.width + GAP) / cell.span));
  const height = sum(rowHeights(rows)) + GAP * (rows.length + 1);
  return { span, columns, rows, width: columns * unit + GAP, height };
}

export function textSize(text: string): [width: number, height: number] {
  const widths = text
    .split('\n')
    .map((line) => line.replace(/[\u2e80-\uffff]/g, '..').length * CHARACTER_WIDTH);
  const lines = sum(widths.map((width) => Math.ceil(width / WRAPPING_WIDTH) || 1));
  return [Math.min(largest(widths), WRAPPING_WIDTH), lines * LINE_HEIGHT];
}
