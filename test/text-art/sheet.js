/** Text art as a reader sees it: cells, the lines in them, and boxes. It shares no code with what draws it. */
import { eastAsianWidth } from 'get-east-asian-width';

export const WAYS = { u: [0, -1], r: [1, 0], d: [0, 1], l: [-1, 0] };
export const OPPOSITE = { u: 'd', d: 'u', l: 'r', r: 'l' };

const ARMS = new Map(
  Object.entries({
    ud: '│╎┃┆║',
    lr: '─╌━┄═',
    ur: '└┗╰╚',
    ul: '┘┛╯╝',
    dr: '┌┏╭╔',
    dl: '┐┓╮╗',
    udr: '├┣╟',
    udl: '┤┫╢',
    dlr: '┬┳╤',
    ulr: '┴┻╧',
    udlr: '┼╋',
  }).flatMap(([arms, glyphs]) => [...glyphs].map((glyph) => [glyph, arms])),
);
export const armsOf = (glyph) => ARMS.get(glyph) ?? '';
export const isDrawn = (glyph) => ARMS.has(glyph) || /^[▲►▼◄△▷▽◁╱╲]$/.test(glyph);

/** A label without what the layout may change: spaces and line breaks. */
export const squeezed = (text) => text.replace(/[\s\p{Cf}]/gu, '');

const segmenter = new Intl.Segmenter();

export function cellsOf(line) {
  return [...segmenter.segment(line.replaceAll('\u200e', ''))].flatMap(({ segment }) => {
    const width = /\p{EPres}|\ufe0f/u.test(segment)
      ? 2
      : [...segment].reduce(
          (sum, part) => sum + (/[\p{Mn}\p{Me}\p{Cf}]/u.test(part) ? 0 : eastAsianWidth(part.codePointAt(0))),
          0,
        );
    return [segment, ...Array(Math.max(0, width - 1)).fill('')];
  });
}

const CORNERS = ['┌┐└┘', '╭╮╰╯', '╱╲╲╱', '╔╗╚╝'];

export class Sheet {
  constructor(art) {
    this.rows = art.split('\n').map(cellsOf);
  }

  at(x, y) {
    return this.rows[y]?.[x] ?? ' ';
  }

  text(left, top, right, bottom) {
    return this.rows
      .slice(top, bottom + 1)
      .map((row) =>
        row
          .slice(left, right + 1)
          .map((cell) => (armsOf(cell) ? ' ' : cell))
          .join(''),
      )
      .join('\n');
  }

  /** The closed outlines. A frame's sides may be broken by its title and by the edges that cross it. */
  boxes() {
    return this.rows.flatMap((row, top) =>
      row.flatMap((glyph, left) => {
        const corners = CORNERS.find((set) => set[0] === glyph);
        if (!corners) return [];
        const isFrame = glyph === '╔';
        const runs = (cell, [a, b]) => isFrame || (armsOf(cell).includes(a) && armsOf(cell).includes(b));
        let [right, bottom] = [left + 1, top + 1];
        while (right < row.length && row[right] !== corners[1] && runs(row[right], 'lr')) right++;
        while (
          bottom < this.rows.length &&
          this.at(left, bottom) !== corners[2] &&
          runs(this.at(left, bottom), 'ud')
        )
          bottom++;
        const found = this.at(right, top) + this.at(left, bottom) + this.at(right, bottom);
        if (found !== corners.slice(1)) return [];
        for (let y = top + 1; y < bottom; y++) if (!runs(this.at(right, y), 'ud')) return [];
        const text = this.text(left + 1, top + +!isFrame, right - 1, bottom - 1);
        return { left, top, right, bottom, isFrame, text };
      }),
    );
  }
}
