/** A sheet of character cells that grows in any direction. */
import { DiagramError } from '../../../shared/errors.js';
import type { Colors } from '../../../shared/types.js';
import { t } from '../strings.js';
import { DOWN, LEFT, RIGHT, UP, type Glyphs, type MarkName, type Stroke } from './glyphs.js';
import { charactersOf, characterWidth, widthOf } from './words.js';

export type Point = [x: number, y: number];
/**
 * One of the palette's colours, or the number of a series. A terminal's background is not known, so lines
 * take the middle tones, and words keep the terminal's own colour.
 */
export type Tone = 'accent' | 'muted' | number;

export interface Pen {
  stroke: Stroke;
  tone: Tone;
  /** Lines of one net join where they meet. Other lines cross. */
  net: unknown;
}

interface Cell extends Partial<Pen> {
  /** Empty for the second half of a wide character. */
  text?: string;
  arms?: number;
}

/** Something of a known size that can be drawn anywhere. */
export interface Figure {
  width: number;
  height: number;
  draw(grid: Grid, x: number, y: number): void;
}

/** The most cells that a drawing may have. A larger one is unreadable, and takes many seconds. */
const MOST_CELLS = 1e6;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
const LEFT_TO_RIGHT_MARK = '\u200e';

export const armTowards = ([x, y]: Point, [toX, toY]: Point): number =>
  toX > x ? RIGHT : toX < x ? LEFT : toY > y ? DOWN : UP;

/** Every cell of a path whose legs are level or upright. */
function cellsAlong(corners: Point[]): Point[] {
  const cells = corners.slice(0, 1);
  for (const [toX, toY] of corners) {
    for (let [x, y] = cells.at(-1)!; x !== toX || y !== toY;)
      cells.push([(x += Math.sign(toX - x)), (y += Math.sign(toY - y))]);
  }
  return cells;
}

function escapeFor(tone: Tone | undefined, colors: Colors): string {
  if (tone === undefined) return '\x1b[39m';
  const hex = typeof tone === 'number' ? colors.series[tone % colors.series.length]! : colors[tone];
  return `\x1b[38;2;${[1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16)).join(';')}m`;
}

export class Grid {
  #rows = new Map<number, Map<number, Cell>>();
  #written = 0;
  #box = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };

  constructor(readonly glyphs: Glyphs) {}

  get width(): number {
    return Math.max(0, this.#box.right - this.#box.left + 1);
  }

  #set(x: number, y: number, cell: Cell): void {
    if (++this.#written > MOST_CELLS) throw new DiagramError('export', t('textTooLarge'));
    const box = this.#box;
    if (!this.#rows.get(y)?.set(x, cell)) this.#rows.set(y, new Map([[x, cell]]));
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x);
    box.top = Math.min(box.top, y);
    box.bottom = Math.max(box.bottom, y);
  }

  at(x: number, y: number): Readonly<Cell> | undefined {
    return this.#rows.get(y)?.get(x);
  }

  text(x: number, y: number, text: string, tone?: Tone): void {
    // Without the marks, a viewer that knows Hebrew or Arabic would swap neighbouring labels.
    const mark = RIGHT_TO_LEFT.test(text) ? LEFT_TO_RIGHT_MARK : '';
    charactersOf(text).forEach((character, i, { length }) => {
      this.#set(x++, y, { text: (i ? '' : mark) + character + (i === length - 1 ? mark : ''), tone });
      for (let rest = characterWidth(character); rest > 1; rest--) this.#set(x++, y, { text: '', tone });
    });
  }

  centred(x: number, y: number, lines: string[]): void {
    lines.forEach((line, i) => this.text(x - (widthOf(line) >> 1), y + i, line));
  }

  /** `arm` is the way that it points. */
  mark([x, y]: Point, mark: MarkName, arm: number, tone: Tone = 'muted'): void {
    const ways = this.glyphs.marks[mark].split(' ');
    const glyph = ways[Math.log2(arm)] ?? ways[0]!;
    this.text(arm === RIGHT ? x + 1 - glyph.length : x, y, glyph, tone);
  }

  /** Where two lines cross, one runs on unbroken, so that no crossing looks like a junction. */
  put(x: number, y: number, arms: number, pen: Pen): void {
    const old = this.at(x, y);
    if (old?.text !== undefined) return;
    if (old && old.net === pen.net) this.#set(x, y, { ...pen, arms: arms | old.arms! });
    else if (!old || old.stroke === 'frame' || (pen.stroke !== 'frame' && arms & (UP | DOWN)))
      this.#set(x, y, { ...pen, arms });
  }

  /** The first and the last cell are not drawn: they belong to what the line joins. */
  line(corners: Point[], pen: Pen): void {
    const cells = cellsAlong(corners);
    for (let i = 1; i < cells.length - 1; i++) {
      const cell = cells[i]!;
      this.put(...cell, armTowards(cell, cells[i - 1]!) | armTowards(cell, cells[i + 1]!), pen);
    }
  }

  /** Gives the line in a cell one more arm. */
  join([x, y]: Point, arm: number): void {
    const old = this.at(x, y);
    if (old?.arms) this.#set(x, y, { ...old, arms: old.arms | arm });
  }

  outline(x: number, y: number, width: number, height: number, pen: Pen): void {
    const [right, bottom] = [x + width - 1, y + height - 1];
    this.line([[x, y + 1], [x, y], [right, y], [right, bottom], [x, bottom], [x, y]], pen); // prettier-ignore
  }

  toString(colors?: Colors): string {
    const { left, top, bottom } = this.#box;
    let text = '';
    for (let y = top; y <= bottom; y++) {
      let [column, tone]: [number, Tone?] = [left];
      for (const [x, cell] of [...(this.#rows.get(y) ?? [])].sort(([a], [b]) => a - b)) {
        const glyph = cell.text ?? this.glyphs.lines[cell.stroke!][cell.arms!];
        if (glyph === ' ') continue;
        text += ' '.repeat(x - column);
        if (colors && cell.tone !== tone) text += escapeFor((tone = cell.tone), colors);
        text += glyph;
        column = x + 1;
      }
      text += colors && tone !== undefined ? `${escapeFor(undefined, colors)}\n` : '\n';
    }
    return text;
  }
}
