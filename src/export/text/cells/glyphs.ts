/** The characters that lines, boxes and marks are drawn with. */

export const [UP, RIGHT, DOWN, LEFT] = [1, 2, 4, 8];

export type Stroke = 'solid' | 'dotted' | 'thick' | 'round' | 'slanted' | 'note' | 'frame';
export type MarkName = 'arrow' | 'open' | 'triangle' | 'diamond' | 'hollow' | 'circle' | 'cross';
export type SymbolName = 'start' | 'end' | 'bar' | 'commit' | 'merge' | 'highlight' | 'reverse';

export interface Glyphs {
  /** For each stroke, the character for each sum of `UP`, `RIGHT`, `DOWN` and `LEFT`. */
  lines: Record<Stroke, string>;
  /** Pointing up, right, down and left; or one for all four. */
  marks: Record<MarkName, string>;
  symbols: Record<SymbolName, string>;
}

export const UNICODE: Glyphs = {
  lines: {
    solid: ' │─└││┌├─┘─┴┐┤┬┼',
    dotted: ' ╎╌└╎╎┌├╌┘╌┴┐┤┬┼',
    thick: ' ┃━┗┃┃┏┣━┛━┻┓┫┳╋',
    round: ' │─╰││╭├─╯─┴╮┤┬┼',
    slanted: ' │─╲││╱├─╱─┴╲┤┬┼',
    note: ' ┆┄└┆┆┌├┄┘┄┴┐┤┬┼',
    frame: ' ║═╚║║╔╟═╝═╧╗╢╤╪',
  },
  // Unlike ▶ and ◀, these pointers are never shown as emoji.
  marks: {
    arrow: '▲ ► ▼ ◄',
    open: '^ > v <',
    triangle: '△ ▷ ▽ ◁',
    diamond: '◆',
    hollow: '◇',
    circle: '○',
    cross: '×',
  },
  symbols: { start: '●', end: '◉', bar: '■■■', commit: '●', merge: '◉', highlight: '■', reverse: '×' },
};

export const ASCII: Glyphs = {
  lines: {
    solid: ' |-+||++-+-+++++',
    dotted: ' :.+::++.+.+++++',
    thick: ' #=+##++=+=+++++',
    round: " |-'||.+-'-+.+++",
    slanted: ' |-\\||/+-/-+\\+++',
    note: ' !~+!!++~+~+++++',
    frame: ' "=#""##=#=#####',
  },
  marks: {
    arrow: '^ > v <',
    open: '^ ) v (',
    triangle: 'A |> V <|',
    diamond: '*',
    hollow: 'o',
    circle: 'o',
    cross: 'x',
  },
  symbols: { start: '*', end: '@', bar: '===', commit: '*', merge: '@', highlight: '#', reverse: 'x' },
};
