/**
 * Chooses the layout of a flowchart, or a state, class or ER diagram, for a narrow column. The nearest to
 * the author's that is readable wins: Pele's with less spacing, or else one of ours, made from Pele's parts.
 */
import type { Work } from '../../../shared/async/slices.js';
import type { Diagram } from '../../../shared/model/diagram.js';
import { readClass } from '../../model/class.js';
import { readEr } from '../../model/er.js';
import { readFlowchart } from '../../model/flowchart.js';
import { readState } from '../../model/state.js';
import { treeOf, withTree, type PeleMarkup } from '../../pele/markup.js';
import { drawAgain } from '../draw-again.js';
import { medianLabelSize } from '../label-size.js';
import type { FitRequest } from '../narrow-layout.js';
import { isBetter, mayTurn, PASSABLE, READABLE, shownSize, TURNING_WIDTH, WORTHWHILE } from '../readable.js';
import { fontOf } from '../redraw/font.js';
import { continued } from './continued.js';
import { drawGraph, MARGIN } from './draw.js';
import { stack } from './layout/index.js';
import { most, sum } from './layout/types.js';
import { measureGraph, type MeasuredGraph } from './measure.js';
import { runsAcross, turnDown } from './model-changes.js';
import { DEGREES, forecaster, tightened, type Degree, type Forecast } from './tighten.js';

/** With more nodes than this no layout would make a graph readable, and each would take long. */
const MOST_NODES = 300;
/** A stack that is taller than this on screen, or has this many more edges than nodes, reads worse than an overview. */
const [TALLEST_STACK, MOST_EXTRA_EDGES] = [5000, 30];
/** What the lines that pass a node usually take of a stack's width. */
const PASSING_LINES = 50;
/** Most forecasts of a width are right within this factor. */
const FORECAST_ERROR = 1.06;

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

/** What the steps of the choice share. */
interface Choice extends FitRequest {
  graph: MeasuredGraph;
  isAcross: boolean;
  forecast(degree: Degree): Forecast;
  /** The width of a drawing in the natural font whose labels would show at this size. */
  widthFor(size: number): number;
}

const labelSizeOf = (markup: PeleMarkup): number => medianLabelSize(treeOf(markup));

function drawTighter(choice: Choice, degree: Degree): PeleMarkup | undefined {
  const { header, isAcross, widthFor } = choice;
  return drawAgain(
    choice,
    tightened(degree, header.type.name, isAcross, widthFor(READABLE)),
    degree.enlarged,
  );
}

/** The degrees that leave the labels in a fit state, each with its forecast. */
const soundDegrees = ({ forecast, graph }: Choice): (Forecast & { degree: Degree })[] =>
  DEGREES.map((degree) => ({ degree, ...forecast(degree) })).filter(
    ({ towers, breaksWord }) => !breaksWord && towers <= graph.nodes.length / 8,
  );

/** The gentlest degree that should be readable, or else passable. With `isLastResort`, the one that gains enough. */
function degreeFor(choice: Choice, isLastResort: boolean): Degree | undefined {
  const degrees = soundDegrees(choice);
  const within = (limit: number): Degree | undefined => degrees.find(({ width }) => width <= limit)?.degree;
  const least = Math.min(...degrees.map(({ width }) => width));
  if (least <= choice.widthFor(READABLE)) return within(choice.widthFor(READABLE));
  if (least <= choice.widthFor(PASSABLE) * FORECAST_ERROR)
    return within(Math.max(least, choice.widthFor(PASSABLE) / FORECAST_ERROR));
  // The tightest degree is worth its narrow lines only if they can then be read.
  const gentle = degrees.filter(({ degree }) => degree !== DEGREES.at(-1));
  return isLastResort ? within(Math.min(...gentle.map(({ width }) => width)) * WORTHWHILE) : undefined;
}

/** A stack is made of the natural boxes, unless one is too wide. `redrawn` has narrower ones, if it was made. */
function* stacked(choice: Choice, diagram: Diagram, redrawn?: PeleMarkup): Work<PeleMarkup> {
  const { natural, tools, column } = choice;
  let [source, graph] = [natural, choice.graph];
  const available = choice.widthFor(READABLE) - PASSING_LINES;
  const boxes = [...graph.nodes, ...graph.edges.flatMap(({ labelSize }) => labelSize ?? [])];
  if (most(boxes.map(({ width }) => width)) > available) {
    const degrees = soundDegrees(choice);
    const needed = degrees.find(({ widestBox }) => widestBox <= available) ?? degrees.at(-1);
    source = redrawn ?? (needed && drawTighter(choice, needed.degree)) ?? natural;
    yield;
    graph = measureGraph(diagram, treeOf(source), fontOf(source, tools));
  }
  const width = (column.width * labelSizeOf(source)) / READABLE - 2 * MARGIN;
  return withTree(source, drawGraph(graph, yield* stack(graph, width), width));
}

export default function* narrowGraph(request: FitRequest): Work<PeleMarkup> {
  const { header, tools, natural, column } = request;
  const diagram = diagramOf(natural);
  if (!diagram.nodes.length || diagram.nodes.length > MOST_NODES) return natural;
  const graph = measureGraph(diagram, treeOf(natural), fontOf(natural, tools));
  const labelSize = labelSizeOf(natural);
  const isAcross = runsAcross(diagram.direction);
  const forecast = forecaster(graph, header.type.name, natural.width, isAcross);
  const widthFor = (size: number): number => (column.width * labelSize) / size;
  const choice: Choice = { ...request, graph, isAcross, forecast, widthFor };
  const mayRearrange = !column.keepDirection && !isBetterAsOverview(graph, labelSize);
  const mayStack = mayRearrange && (!isAcross || mayTurn(column));

  const sizeOf = (markup: PeleMarkup): number => shownSize(markup, labelSizeOf(markup), column);
  let [best, bestSize] = [natural, shownSize(natural, labelSize, column)];
  function consider(markup: PeleMarkup | undefined, isAskedFor = false): void {
    const size = markup ? sizeOf(markup) : 0;
    if (markup && (isAskedFor || isBetter(size, bestSize))) [best, bestSize] = [markup, size];
  }
  yield;

  const hasTurns = isAcross || diagram.nodes.some(({ direction }) => runsAcross(direction));
  if (column.reflow && hasTurns && mayTurn(column)) {
    const turned = drawAgain(request, { adjust: turnDown });
    consider(turned, column.width < TURNING_WIDTH && !!turned && turned.width < natural.width);
    yield;
    if (bestSize < READABLE && mayStack) consider(yield* stacked(choice, diagram));
    return best;
  }
  if (bestSize >= READABLE) return natural;

  const degree = degreeFor(choice, !mayStack);
  yield;
  const redrawn = degree && drawTighter(choice, degree);
  consider(redrawn);
  if (bestSize >= PASSABLE) return best;
  yield;
  if (mayStack) consider(yield* stacked(choice, diagram, redrawn));
  else if (mayRearrange) {
    const way = diagram.direction === 'RL' ? -1 : 1;
    const tree =
      continued(graph, way, widthFor(READABLE) - 2 * MARGIN) ??
      continued(graph, way, widthFor(PASSABLE) - 2 * MARGIN);
    consider(tree && withTree(natural, tree));
  }
  return best;
}
