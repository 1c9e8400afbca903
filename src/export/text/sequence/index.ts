/** A sequence diagram as text. */
import type { DiagramNode, Sequence } from '../../../shared/model/diagram.js';
import { strokeOf } from '../cells/appearance.js';
import { box, frame, titleWidth } from '../cells/boxes.js';
import { DOWN, LEFT, RIGHT, UP, type Stroke } from '../cells/glyphs.js';
import { armTowards, type Grid, type Point } from '../cells/grid.js';
import { printable, widest, wrap } from '../cells/words.js';
import { columnsOf, linesOf, LOOP } from './columns.js';
import { stepsOf, type Step } from './steps.js';

/** A longer diagram names its participants again at its foot. */
const ROWS_IN_SIGHT = 24;

/** A loop or an alternative, and how far what is in it reaches. */
interface Section {
  left: number;
  right: number;
  titles: [row: number, lines: string[]][];
}

class Page {
  y = 0;
  sections: Section[] = [];
  /** The cells where a message leaves a lifeline. */
  joins: [Point, arm: number][] = [];

  constructor(
    readonly grid: Grid,
    readonly xs: number[],
    readonly least: number,
  ) {}

  #reach(left: number, right: number): void {
    const section = this.sections.at(-1);
    if (section)
      [section.left, section.right] = [Math.min(section.left, left), Math.max(section.right, right)];
  }

  /** The columns between two lifelines; none beyond the first or the last. */
  #between(a: number, b: number): number {
    return this.xs[b]! - this.xs[a]! || 0;
  }

  message({ from, to, text, dotted, head, tail }: Step & { kind: 'message' }): void {
    const { grid } = this;
    const [x, toX] = [this.xs[from]!, this.xs[to]!];
    const isLoop = from === to;
    const lines = linesOf(
      text,
      isLoop ? this.#between(from, from + 1) - LOOP - 2 : Math.abs(toX - x) - 4,
      this.least,
    );
    const y = this.y + (isLoop ? 0 : lines.length);
    const last = isLoop ? y + Math.max(lines.length, 1) : y;
    // A label starts at its sender, where the eye finds it however long the arrow is.
    const left = isLoop ? x + LOOP : toX > x ? x + 2 : x - 1 - widest(lines);
    lines.forEach((line, i) => grid.text(left - 1, this.y + i, ` ${line} `));
    const path: Point[] = [[x, y], ...(isLoop ? ([[x + 3, y], [x + 3, last]] as Point[]) : []), [toX, last]]; // prettier-ignore
    grid.line(path, { stroke: dotted ? 'dotted' : 'solid', tone: 'muted', net: path });
    for (const [mark, end, next] of [
      [tail, path[0]!, path[1]!],
      [head, path.at(-1)!, path.at(-2)!],
    ] as const) {
      if (mark) grid.mark([end[0] + Math.sign(next[0] - end[0]), end[1]], mark, armTowards(next, end));
      else this.joins.push([end, armTowards(end, next)]);
    }
    this.#reach(Math.min(x, toX), isLoop ? left + widest(lines) - 1 : Math.max(x, toX));
    this.y = last + 1;
  }

  note({ from, to, text, side }: Step & { kind: 'note' }): void {
    const [first, last] = [Math.min(from, to), Math.max(from, to)];
    const span = this.#between(first, last);
    const limit = side ? Math.abs(this.#between(from, from + side)) - 8 : span;
    const note = box(linesOf(text, limit, this.least), 'note');
    const width = Math.max(note.width, span + 5);
    const x = this.xs[first]! + (side > 0 ? 2 : side < 0 ? -1 - width : (span >> 1) - ((width - 1) >> 1));
    note.draw(this.grid, x, this.y, width, note.height);
    for (let y = this.y + 1; y < this.y + note.height - 1; y++) {
      for (const line of this.xs)
        if (line > x && line < x + width && !this.grid.at(line, y)) this.grid.text(line, y, ' ');
    }
    this.#reach(Math.min(x, this.xs[first]!), Math.max(x + width - 1, this.xs[last]!));
    this.y += note.height;
  }

  title(text: string): void {
    const lines = wrap(text, this.least + 16);
    this.sections.at(-1)?.titles.push([this.y, lines]);
    this.y += lines.length;
  }

  close(): void {
    const { grid, xs } = this;
    const section = this.sections.pop();
    if (!section) return;
    const { titles } = section;
    let left = Math.min(section.left, xs.at(-1)!) - 2;
    let right = Math.max(section.right + 2, left + 3 + titleWidth(titles.flatMap(([, lines]) => lines)));
    while (xs.includes(left)) left--;
    while (xs.includes(right)) right++;
    const [top, title] = titles[0]!;
    frame(title).draw(grid, left, top, right - left + 1, this.y++ - top + 1);
    for (const [y, lines] of titles.slice(1)) {
      grid.line([[left, y], [right, y]], { stroke: 'note', tone: 'muted', net: lines }); // prettier-ignore
      grid.join([left, y], RIGHT);
      grid.join([right, y], LEFT);
      lines.forEach((line, i) => grid.text(left + 2, y + i, ` ${line} `));
    }
    this.#reach(left, right);
  }
}

/** A label wraps at `least` columns, or later if its lifelines are further apart. */
export function drawSequence(
  grid: Grid,
  participants: DiagramNode[],
  sequence: Sequence,
  least: number,
): void {
  const placeOf = (id: string): number => participants.findIndex((node) => node.id === id);
  const steps = stepsOf(sequence.events, placeOf);
  const boxes = participants.map((node) => box(wrap(printable(node.lines), least), strokeOf(node)));
  const heads = boxes.map(({ width }): [number, number] => [width >> 1, (width - 1) >> 1]);
  const groups = sequence.boxes.map((group) => {
    const members = group.members.map(placeOf);
    const [first, last] = [members[0]!, members.at(-1)!];
    const width = members.reduce((sum, i) => sum + boxes[i]!.width + 1, 3);
    const title = wrap(printable(group.lines), width - 6);
    heads[first]![0] += 2;
    heads[last]![1] += 2 + Math.max(0, frame(title).width - width);
    return { first, last, title };
  });
  const xs = columnsOf(heads, steps, least);
  const tallest = Math.max(...boxes.map(({ height }) => height));
  const drawNames = (y: number, arm: number, isShown: (i: number) => boolean): void =>
    boxes.forEach(({ draw, width }, i) => {
      if (!isShown(i)) return;
      draw(grid, xs[i]! - (width >> 1), y, width, tallest);
      grid.join([xs[i]!, arm === DOWN ? y + tallest - 1 : y], arm);
    });
  drawNames(-tallest, DOWN, () => true);

  const page = new Page(grid, xs, least);
  const titleRows = Math.max(1, ...groups.map(({ title }) => title.length));
  for (const { first, last, title } of groups) {
    const left = xs[first]! - heads[first]![0];
    frame(title).draw(
      grid,
      left,
      -tallest - titleRows,
      xs[last]! + heads[last]![1] - left + 1,
      tallest + titleRows + 1,
    );
    page.y = 1;
  }

  /** For each lifeline, the rows from which it is drawn in another stroke, or not at all. */
  const changes = participants.map(() => new Map<number, Stroke | undefined>([[0, 'solid']]));
  const active = participants.map(() => 0);
  for (const step of steps) {
    if (step.kind === 'message') {
      page.message(step);
      if (step.creates) changes[step.to]!.set(0, 'dotted').set(page.y - 1, 'solid');
      for (const i of step.destroys) {
        changes[i]!.set(page.y, undefined);
        grid.mark([xs[i]!, page.y++], 'cross', DOWN);
      }
    } else if (step.kind === 'note') page.note(step);
    else if (step.kind === 'activate') {
      active[step.from]! += step.by;
      changes[step.from]!.set(
        Math.max(0, page.y - +(step.by > 0)),
        active[step.from]! > 0 ? 'thick' : 'solid',
      );
    } else if (step.kind === 'close') page.close();
    else {
      if (step.kind === 'open') page.sections.push({ left: Infinity, right: -Infinity, titles: [] });
      page.title(step.text);
    }
  }

  const isAlive = changes.map((rows, i) => {
    let stroke = rows.get(0);
    for (let y = 0; y <= page.y; y++) {
      if (stroke && rows.has(y)) stroke = rows.get(y);
      const isFree = !grid.at(xs[i]!, y) || (!y && groups.length);
      if (stroke && isFree) grid.put(xs[i]!, y, UP | DOWN, { stroke, tone: 'muted', net: rows });
    }
    return !!stroke;
  });
  for (const [point, arm] of page.joins) grid.join(point, arm);
  if (page.y > ROWS_IN_SIGHT) drawNames(page.y + 1, UP, (i) => isAlive[i]!);
}
