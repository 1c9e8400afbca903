/** A diagram as text art. It needs no DOM: the element and the command both come this way. */
import { TEXT_FORM, typeOf } from '../../shared/diagram-types.js';
import { DiagramError } from '../../shared/errors.js';
import type { Diagram } from '../../shared/model/diagram.js';
import type { Colors, Drawing } from '../../shared/types.js';
import { drawBlocks } from './block/index.js';
import { ASCII, UNICODE, type Glyphs } from './cells/glyphs.js';
import { Grid } from './cells/grid.js';
import { printable, widthOf, wrap } from './cells/words.js';
import { drawGit } from './git.js';
import { graphFigure } from './graph/index.js';
import type { Attempt } from './graph/types.js';
import { drawSequence } from './sequence/index.js';
import { t } from './strings.js';

export interface TextOptions {
  /** The columns to fit. Default 120. */
  width?: number;
  ascii?: boolean;
  /** Colours the lines, with a terminal's escape sequences. */
  colors?: Colors;
}

/** Where nothing fits, a later attempt is taken only if it is this much narrower. */
const NARROWER = 0.9;
const WRAPS: Omit<Attempt, 'limit'>[] = [{ wrap: 30 }, { wrap: 22 }, { wrap: 16 }, { wrap: 12 }, { wrap: 8 }];
/** The layouts to try, the nearest to the author's first: shorter lines, then another direction, then a taller drawing. */
const LAYOUTS: Omit<Attempt, 'limit'>[] = [
  ...WRAPS.slice(0, 3),
  { wrap: 30, direction: 'TB' },
  { wrap: 16, direction: 'TB' },
  { wrap: 22, direction: 'LR' },
  { wrap: 12, direction: 'LR' },
  ...[4, 3, 2, 1].map((abreast) => ({ wrap: 16, direction: 'TB' as const, abreast })),
];
/** A graph with more edges takes too long to be laid out in every way, and seldom fits anyway. */
const MANY_EDGES = 80;
const FEW_LAYOUTS: Omit<Attempt, 'limit'>[] = [{ wrap: 22 }, { wrap: 16, direction: 'LR' }];

type Painter = [attempts: Omit<Attempt, 'limit'>[], paint: (attempt: Attempt) => Grid];

function painterOf(diagram: Diagram, glyphs: Glyphs): Painter {
  const { nodes, edges, sequence, blocks, history } = diagram;
  const on = (draw: (grid: Grid, attempt: Attempt) => void) => (attempt: Attempt) => {
    const grid = new Grid(glyphs);
    draw(grid, attempt);
    return grid;
  };
  if (sequence) return [WRAPS, on((grid, { wrap }) => drawSequence(grid, nodes, sequence, wrap))];
  if (blocks) return [WRAPS, (attempt) => drawBlocks(diagram, blocks, attempt, glyphs)];
  if (history) return [WRAPS.slice(0, 1), on((grid, { limit }) => drawGit(grid, history, limit))];
  return [
    edges.length > MANY_EDGES ? FEW_LAYOUTS : LAYOUTS,
    on((grid, attempt) => graphFigure(diagram, attempt, glyphs).draw(grid, 0, 0)),
  ];
}

/** The first layout that fits, or else the narrowest. `drawing` has to be Pele's. */
export async function toText(
  drawing: Drawing,
  { width: limit = 120, ascii, colors }: TextOptions = {},
): Promise<string> {
  const { type } = drawing;
  if (!typeOf(type).is(TEXT_FORM)) throw new DiagramError('export', t('textNoForm', { type }));
  const graph = await drawing.graph();
  const [attempts, paint] = painterOf({ ...graph, edges: graph.layoutEdges }, ascii ? ASCII : UNICODE);
  let best: Grid | undefined;
  for (const attempt of attempts) {
    const grid = paint({ ...attempt, limit });
    if (!best || grid.width <= Math.max(limit, best.width * NARROWER)) best = grid;
    if (best.width <= limit) break;
  }
  const span = Math.min(best!.width, limit);
  const title = wrap(printable(graph.title), limit)
    .map((line) => `${' '.repeat(Math.max(0, span - widthOf(line)) >> 1)}${line}\n`)
    .join('');
  return (title && `${title}\n`) + best!.toString(colors);
}
