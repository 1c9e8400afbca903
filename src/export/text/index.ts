/** A diagram as text art. It needs no DOM: the element and the command both come this way. */
import { DiagramError } from '../../shared/errors.js';
import type { Colors, Drawing } from '../../shared/types.js';
import { drawBlocks } from './block/index.js';
import { ASCII, UNICODE, type Glyphs } from './cells/glyphs.js';
import { Grid } from './cells/grid.js';
import { plain, widthOf, wrap } from './cells/words.js';
import { drawGit } from './git.js';
import { network } from './graph/index.js';
import * as read from './graph/read.js';
import type { Network, Try } from './graph/types.js';
import { drawSequence } from './sequence/index.js';
import { t } from './strings.js';

export interface TextOptions {
  /** The columns to fit. Default 120. */
  width?: number;
  ascii?: boolean;
  /** Colours the lines, with a terminal's escape sequences. */
  colors?: Colors;
}

/** Where nothing fits, a later try has to be this much narrower to be worth what it costs. */
const NARROWER = 0.9;
const WRAPS: Omit<Try, 'room'>[] = [{ wrap: 30 }, { wrap: 22 }, { wrap: 16 }, { wrap: 12 }, { wrap: 8 }];
/** In the order of what they cost a reader: shorter lines, then another direction, then a taller drawing. */
const LAYOUTS: Omit<Try, 'room'>[] = [
  ...WRAPS.slice(0, 3),
  { wrap: 30, direction: 'TB' },
  { wrap: 16, direction: 'TB' },
  { wrap: 22, direction: 'LR' },
  { wrap: 12, direction: 'LR' },
  ...[4, 3, 2, 1].map((abreast) => ({ wrap: 16, direction: 'TB' as const, abreast })),
];
/** A graph with more edges takes too long to be laid out in every way, and seldom fits anyway. */
const MANY_EDGES = 80;
const FEW_LAYOUTS: Omit<Try, 'room'>[] = [{ wrap: 22 }, { wrap: 16, direction: 'LR' }];

type Painter = [tries: Omit<Try, 'room'>[], paint: (attempt: Try) => Grid];

async function painterOf(drawing: Drawing, glyphs: Glyphs): Promise<Painter> {
  const { model, type } = drawing;
  const on = (draw: (grid: Grid, attempt: Try) => void) => (attempt: Try) => {
    const grid = new Grid(glyphs);
    draw(grid, attempt);
    return grid;
  };
  const layered = (source: Network): Painter => [
    source.edges.length > MANY_EDGES ? FEW_LAYOUTS : LAYOUTS,
    on((grid, attempt) => network(source, attempt, glyphs).draw(grid, 0, 0)),
  ];
  switch (model?.type) {
    case 'flowchart':
      return layered(read.flowchart(model, await drawing.graph()));
    case 'state':
      return layered(read.state(model));
    case 'class':
      return layered(read.classes(model, await drawing.graph()));
    case 'er':
      return layered(read.entities(model, await drawing.graph()));
    case 'sequence': {
      const isNumbered = !!drawing.svg.querySelector('.pele-sequence-number');
      return [WRAPS, on((grid, { wrap }) => drawSequence(grid, model, isNumbered, wrap))];
    }
    case 'block':
      return [WRAPS, (attempt) => drawBlocks(model, attempt, glyphs)];
    case 'gitGraph':
      return [WRAPS.slice(0, 1), on((grid, { room }) => drawGit(grid, model, room))];
    default:
      throw new DiagramError('export', t('textNoForm', { type }));
  }
}

/** The first layout that fits, or else the narrowest. `drawing` has to be Pele's. */
export async function toText(
  drawing: Drawing,
  { width: room = 120, ascii, colors }: TextOptions = {},
): Promise<string> {
  const [tries, paint] = await painterOf(drawing, ascii ? ASCII : UNICODE);
  let best: Grid | undefined;
  for (const attempt of tries) {
    const grid = paint({ ...attempt, room });
    if (!best || grid.width <= Math.max(room, best.width * NARROWER)) best = grid;
    if (best.width <= room) break;
  }
  const span = Math.min(best!.width, room);
  const title = wrap(plain((drawing.model as { title?: string }).title), room)
    .map((line) => `${' '.repeat(Math.max(0, span - widthOf(line)) >> 1)}${line}\n`)
    .join('');
  return (title && `${title}\n`) + best!.toString(colors);
}
