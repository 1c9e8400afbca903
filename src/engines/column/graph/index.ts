/**
 * Chooses the layout of a flowchart, or a state, class or ER diagram, for a narrow column. The nearest to
 * the author's that is readable wins: Pele's with less spacing, or else ours, which runs down the column.
 */
import type { Work } from '../../../shared/async/slices.js';
import type { Diagram } from '../../../shared/model/diagram.js';
import { readClass } from '../../model/class.js';
import { readEr } from '../../model/er.js';
import { readFlowchart } from '../../model/flowchart.js';
import { readState } from '../../model/state.js';
import { treeOf, withTree, type PeleLayout, type PeleMarkup } from '../../pele/markup.js';
import { medianLabelSize } from '../label-size.js';
import type { FitRequest } from '../narrow-layout.js';
import { isBetter, mayTurn, PASSABLE, READABLE, shownSize, TURNING_WIDTH, WORTHWHILE } from '../readable.js';
import { fontOf } from '../redraw/font.js';
import { drawAgain } from '../draw-again.js';
import { drawGraph, MARGIN } from './draw.js';
import { stack } from './layout/index.js';
import { most, sum } from './layout/types.js';
import { measureGraph, type MeasuredGraph } from './measure.js';
import { runsAcross, turnDown } from './model-changes.js';
import { DEGREES, forecaster, tightened, type Degree } from './tighten.js';

/** With more nodes than this no layout would make a graph readable, and each would take long. */
const MOST_NODES = 300;
/** A stack that is taller than this on screen, or has this many more edges than nodes, reads worse than an overview. */
const [TALLEST_STACK, MOST_EXTRA_EDGES] = [5000, 30];
/** What the lines that pass a node usually take of a stack's width. */
const PASSING_LINES = 50;

function diagramOf({ model }: PeleMarkup): Diagram {
  if (model.type === 'flowchart') return readFlowchart(model);
  if (model.type === 'state') return readState(model);
  if (model.type === 'class') return readClass(model);
  return readEr(model as Parameters<typeof readEr>[0]);
}

function isBetterAsOverview({ nodes, edges }: MeasuredGraph, labelSize: number): boolean {
  const height = sum(nodes.map((node) => node.height + 2 * labelSize));
  return (height * READABLE) / labelSize > TALLEST_STACK || edges.length - nodes.length > MOST_EXTRA_EDGES;
}

export default function* narrowGraph(request: FitRequest): Work<PeleMarkup> {
  const { header, tools, natural, column } = request;
  const diagram = diagramOf(natural);
  if (!diagram.nodes.length || diagram.nodes.length > MOST_NODES) return natural;
  const font = fontOf(natural, tools);
  const graph = measureGraph(diagram, treeOf(natural), font);
  const labelSize = medianLabelSize(treeOf(natural));
  const sizeOf = (markup: PeleMarkup): number => shownSize(markup, medianLabelSize(treeOf(markup)), column);
  /** The width of a drawing in the natural font whose labels would show at this size. */
  const widthFor = (size: number): number => (column.width * labelSize) / size;
  const isAcross = runsAcross(diagram.direction);
  const mayStack =
    (isAcross ? mayTurn(column) : !column.keepDirection) && !isBetterAsOverview(graph, labelSize);
  const draw = (layout: PeleLayout, degree?: Degree): PeleMarkup | undefined =>
    drawAgain(request, layout, degree?.enlarged);
  const tighter = (degree: Degree): PeleMarkup | undefined =>
    draw(tightened(degree, isAcross, header.type.name === 'class' ? widthFor(READABLE) : undefined), degree);
  yield;

  /** The better of two, where the second has to earn its changes. */
  const better = (first: PeleMarkup, second?: PeleMarkup): PeleMarkup =>
    second && isBetter(sizeOf(second), sizeOf(first)) ? second : first;
  const forecast = forecaster(graph, header.type.name, natural.width, isAcross);
  let best = natural;
  let redrawn: PeleMarkup | undefined;

  const hasTurns = isAcross || diagram.nodes.some(({ direction }) => runsAcross(direction));
  if (column.reflow && hasTurns && (column.width < TURNING_WIDTH || sizeOf(natural) < READABLE)) {
    redrawn = draw({ adjust: turnDown });
    if (redrawn && redrawn.width < natural.width)
      best = column.width < TURNING_WIDTH ? redrawn : better(best, redrawn);
    if (sizeOf(best) >= READABLE) return best;
  } else {
    if (sizeOf(natural) >= READABLE) return natural;
    const degrees = DEGREES.map((degree) => ({ degree, ...forecast(degree) })).filter(
      ({ towers, breaksWord }) => !breaksWord && towers <= graph.nodes.length / 8,
    );
    const tightest = degrees.at(-1);
    const chosen =
      degrees.find(({ width }) => width <= widthFor(READABLE)) ??
      (tightest && tightest.width <= widthFor(PASSABLE * 0.95)
        ? degrees.find(({ width }) => width <= Math.max(tightest.width, widthFor(10.6)))
        : undefined) ??
      (mayStack
        ? undefined
        : degrees.slice(0, 4).find(({ width }) => width <= degrees.slice(0, 4).at(-1)!.width * WORTHWHILE));
    yield;
    redrawn = chosen && tighter(chosen.degree);
    best = better(best, redrawn);
    if (sizeOf(best) >= PASSABLE) return best;
  }
  if (!mayStack) return best;
  yield;

  // A stack is made of the natural boxes, unless one of them is too wide for the column.
  let [source, boxes] = [natural, graph];
  const widest = most(
    [...graph.nodes, ...graph.edges.flatMap(({ labelSize }) => labelSize ?? [])].map(({ width }) => width),
  );
  if (widest + PASSING_LINES > widthFor(READABLE)) {
    const fits = (degree: Degree): boolean =>
      forecast(degree).widestBox + PASSING_LINES <= widthFor(READABLE);
    source = redrawn ?? tighter(DEGREES.find(fits) ?? DEGREES.at(-1)!) ?? natural;
    boxes = measureGraph(diagram, treeOf(source), fontOf(source, tools));
    yield;
  }
  const width = (column.width * medianLabelSize(treeOf(source))) / READABLE - 2 * MARGIN;
  const arrangement = yield* stack(boxes, width);
  yield;
  return better(best, withTree(source, drawGraph(boxes, arrangement, width)));
}
