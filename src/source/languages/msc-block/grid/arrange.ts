/**
 * Turns placed blocks into rows of Mermaid's cells. Mermaid's columns are all as wide as the widest
 * block and its arrows are straight, so spans and spaces have to give each thing the size that it needs.
 */
import type { Progress } from '../../common/progress.js';
import type { Arrow, Axis, Block, Labelled } from '../model.js';
import type { Names } from '../names.js';
import { frame, GAP, isSpace, largest, space, textSize, type Cell } from './cell.js';
import { tidy } from './tidy.js';
import { childHolding, overlap, place, type Place } from './place.js';

/** The width of a space, and the gap that an arrow needs between two blocks. */
const SPACE = 36;
const WIDEST = 600;
const MOST_COLUMNS_A_BLOCK = 40;

type Placed = Place & { cell: Cell };
/** An arrow between two blocks of one row or column that are not neighbours. */
type Skip = { a: Placed; b: Placed; axis: Axis };

const ACROSS = { x: 'y', y: 'x' } as const;

export interface Context {
  names: Names;
  progress: Progress;
  arrows: Arrow[];
  /** The blocks that an arrow touches. */
  ends: Set<Block>;
  textOf(item: Labelled): string;
}

/**
 * A block that an arrow would pass behind keeps to one half of its cell, and the arrow goes by. If that
 * arrow's own end has done so already, the block keeps to a quarter. Returns those that have moved.
 */
function stepAside(all: Placed[], skips: Skip[]): Iterable<Placed> {
  const halved = new Map<Placed, number>();
  const fixed = new Set<Placed>();
  const lengthOf = ({ a, b, axis }: Skip): number => b[axis][0] - a[axis][1];
  for (const { a, b, axis } of skips.sort((one, other) => lengthOf(other) - lengthOf(one))) {
    const across = ACROSS[axis];
    const times = Math.min(Math.max(halved.get(a) ?? 0, halved.get(b) ?? 0) + 1, 2);
    for (const item of all) {
      const isBetween = item[axis][0] > a[axis][1] && item[axis][1] < b[axis][0];
      const isInLine = overlap(item[across], a[across]) && overlap(item[across], b[across]);
      if (!isBetween || !isInLine || isSpace(item.cell) || fixed.has(item)) continue;
      for (let done = halved.get(item) ?? 0; done < times; halved.set(item, ++done))
        item.cell = axis === 'x' ? frame([[item.cell], [space()]], 1) : frame([[item.cell, space()]], 2);
      fixed.add(a).add(b);
    }
  }
  return halved.keys();
}

export class Arrangement {
  /** Each arrow, under the innermost container that holds both of its ends. */
  #arrowsIn = new Map<Block, Arrow[]>();

  constructor(private readonly context: Context) {
    for (const arrow of context.arrows) {
      let parent = arrow.from.parent!;
      while (!childHolding(parent, arrow.to)) parent = parent.parent!;
      if (!this.#arrowsIn.get(parent)?.push(arrow)) this.#arrowsIn.set(parent, [arrow]);
    }
  }

  cellOf(block: Block): Cell {
    const isNeeded = block.kind === 'box' || block.kind === 'text' || this.context.ends.has(block);
    const text = this.context.textOf(block);
    const [width, height] = textSize(text);
    if (!block.children.length) {
      const asked = Math.min(+(block.style.width ?? 0), WIDEST);
      if (!isNeeded) return { ...space(), width: asked };
      return { ...space(), block, width: Math.max(width + 36, asked), height: height + 24 };
    }

    let content = this.#contentOf(block);
    const [only, other] = content.rows.flat();
    if (!other && !isNeeded) return { ...only!, span: 1 };
    if (!other && !only!.block && only!.rows.length) content = only!;
    if (!isNeeded) return content;
    const head = text ? height : 0;
    return {
      ...content,
      block,
      width: Math.max(content.width, width + 2 * GAP),
      height: content.height + head,
    };
  }

  #contentOf(parent: Block): Cell {
    const placed = new Map<Block, Placed>();
    for (const [block, at] of place(parent, this.context.names, this.context.progress))
      placed.set(block, { ...at, cell: this.cellOf(block) });
    const all = [...placed.values()];

    // A gap after column or row n is given the number n + 0.5.
    const widths = new Map<number, number>();
    const lines = new Map<number, Placed[]>();
    const widen = (x: number, width: number): unknown => widths.set(x, Math.max(width, widths.get(x) ?? 0));
    for (const item of all) {
      const { x, y, cell } = item;
      for (let at = x[0]; at <= x[1]; at++) widen(at, Math.max(cell.width / (x[1] - x[0] + 1), SPACE));
      if (!lines.get(y[0])?.push(item)) lines.set(y[0], [item]);
    }

    const skips: Skip[] = [];
    for (const { from, to, labels } of this.#arrowsIn.get(parent) ?? []) {
      const ends = [from, to].map((end) => placed.get(childHolding(parent, end)!)!) as [Placed, Placed];
      const axis = overlap(ends[0].y, ends[1].y) ? 'x' : 'y';
      const [a, b] = ends.sort((one, other) => one[axis][0] - other[axis][0]);
      if (a === b || !overlap(a[ACROSS[axis]], b[ACROSS[axis]])) continue;
      const label = largest(labels.map((item) => textSize(this.context.textOf(item))[0]));
      const touches = b[axis][0] === a[axis][1] + 1;
      if (axis === 'y' && (touches || label)) lines.set(a.y[1] + 0.5, []);
      if (axis === 'x' && (touches || label)) widen(a.x[1] + 0.5, label + SPACE);
      if (!touches && from.parent === parent && to.parent === parent) skips.push({ a, b, axis });
    }
    this.context.progress.spend((skips.length * all.length) / 10, parent.line);
    for (const item of stepAside(all, skips)) widen(item.x[0], item.cell.width);
    return this.#grid(widths, lines, parent.line);
  }

  #grid(widths: Map<number, number>, lines: Map<number, Placed[]>, line: number): Cell {
    const sizes = [...widths.values()];
    const narrowest = sizes.reduce((a, b) => Math.min(a, b));
    const unit = Math.max(narrowest + GAP, largest(sizes) / MOST_COLUMNS_A_BLOCK);
    const starts = new Map<number, number>();
    const ends = new Map<number, number>();
    let columns = 0;
    for (const [x, width] of [...widths].sort(([a], [b]) => a - b)) {
      starts.set(x, columns);
      ends.set(x, (columns += Math.max(Math.round((width + GAP) / unit), 1)));
    }
    // The engines make one block of each space.
    this.context.progress.spend(lines.size * columns * 20, line);

    const rows = [...lines]
      .sort(([a], [b]) => a - b)
      .map(([, items]) => {
        const row: Cell[] = [];
        let at = 0;
        for (const { x, cell } of items.sort((a, b) => a.x[0] - b.x[0])) {
          if (isSpace(cell)) continue;
          const start = starts.get(x[0])!;
          if (start > at) row.push(space(start - at));
          row.push({ ...cell, span: (at = ends.get(x[1])!) - start });
        }
        return at < columns ? [...row, space(columns - at)] : row;
      });

    return tidy(rows, columns);
  }
}
