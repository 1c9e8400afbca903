/**
 * Chooses the layout of a flowchart, or a state, class or ER diagram, for a narrow column. The nearest to
 * the author's that is readable wins: Pele's with less spacing, or else one of ours, made from Pele's parts.
 */
import type { Work } from '../../../shared/async/slices.js';
import type { Diagram } from '../../../shared/model/diagram.js';
import type { Tag } from '../../markup/tree.js';
import { readClass } from '../../model/class.js';
import { readEr } from '../../model/er.js';
import { readFlowchart } from '../../model/flowchart.js';
import { readState } from '../../model/state.js';
import { treeOf, withTree, type PeleMarkup } from '../../pele/markup.js';
import { drawAgain } from '../draw-again.js';
import { labelSizeOf, sizeIn } from '../label-size.js';
import { isBetter, mayRearrange, mayTurn, PASSABLE, TALLEST_STACK, WORTHWHILE } from '../readable.js';
import type { FitRequest } from '../narrow-layout.js';
import { READABLE, TURNING_WIDTH } from '../cramped.js';
import { fontOf } from '../redraw/font.js';
import { continued } from './continued.js';
import { drawGraph, MARGIN } from './draw.js';
import { forecaster, type Forecast } from './forecast.js';
import { stack } from './layout/index.js';
import { most, sum } from './layout/types.js';
import { measureGraph, withEnds, type MeasuredGraph } from './measure.js';
import { runsAcross, turnDown } from './model-changes.js';
import { DEGREES, tightened, type Degree } from './tighten.js';

/** With more nodes than this no layout would make a graph readable, and each would take long. */
const MOST_NODES = 300;
/** With this many more edges than nodes, the lines beside a stack could not be followed. */
const MOST_EXTRA_EDGES = 18;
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
  diagram: Diagram;
  graph: MeasuredGraph;
  forecast(degree: Degree): Forecast;
  /** The width of a drawing in the natural font whose labels would show at this size. */
  widthFor(size: number): number;
}

const measured = ({ diagram, graph, natural, tools }: Choice, markup: PeleMarkup): MeasuredGraph =>
  withEnds(markup === natural ? graph : measureGraph(diagram, treeOf(markup), fontOf(markup, tools)));

function drawTighter(choice: Choice, degree: Degree): PeleMarkup | undefined {
  const { header, diagram, widthFor } = choice;
  const width = mayRearrange(choice.column) ? widthFor(READABLE) : 0;
  const layout = tightened(degree, header.type.name, runsAcross(diagram.direction), width);
  return drawAgain(choice, layout, degree.enlarged);
}

/** The gentlest of some degrees that should be no wider than `limit`. */
const gentlest = ({ forecast }: Choice, limit: number, degrees = DEGREES): Degree | undefined =>
  degrees.find((degree) => forecast(degree).isSound && forecast(degree).width <= limit);

/** The least width that some degrees should give. */
function narrowest({ forecast }: Choice, degrees = DEGREES): number {
  const tightest = [...degrees].reverse().find((degree) => forecast(degree).isSound);
  return tightest ? forecast(tightest).width : Infinity;
}

/** The gentlest degree that should be readable, or else passable. With `isLastResort`, the one that gains enough. */
function degreeFor(choice: Choice, isLastResort: boolean): Degree | undefined {
  const [least, readable, passable] = [
    narrowest(choice),
    choice.widthFor(READABLE),
    choice.widthFor(PASSABLE),
  ];
  if (least <= readable) return gentlest(choice, readable);
  if (least <= passable * FORECAST_ERROR) return gentlest(choice, Math.max(least, passable / FORECAST_ERROR));
  // The tightest degree is worth its narrow lines only if they can then be read.
  return isLastResort ? gentlest(choice, narrowest(choice, DEGREES.slice(0, -1)) * WORTHWHILE) : undefined;
}

/** Draws the degree that the forecast names. If that falls short, the forecast is corrected by it and asked once more. */
function* tightenedByPele(choice: Choice, isLastResort: boolean): Work<PeleMarkup | undefined> {
  const { column, forecast, widthFor } = choice;
  const degree = degreeFor(choice, isLastResort);
  if (!degree) return undefined;
  yield;
  const first = drawTighter(choice, degree);
  const size = first && (labelSizeOf(first) * column.width) / first.width;
  if (size && size >= PASSABLE) return first;
  // A degree that would break a word says nothing of the forecast.
  const limit = widthFor(PASSABLE) * (size ? forecast(degree).width / widthFor(size) : 1);
  const next = gentlest(choice, limit, DEGREES.slice(DEGREES.indexOf(degree) + 1));
  if (!next) return first;
  yield;
  return drawTighter(choice, next) ?? first;
}

/** A stack is made of the natural boxes, unless one is too wide. `tighter` has narrower ones, if it was drawn. */
function* stacked(choice: Choice, tighter?: PeleMarkup): Work<PeleMarkup> {
  const {
    natural,
    column,
    forecast,
    graph: { nodes, edges },
  } = choice;
  const available = choice.widthFor(READABLE) - PASSING_LINES;
  const boxes = [...nodes, ...edges.flatMap(({ labelSize }) => labelSize ?? [])];
  let source = natural;
  if (most(boxes.map(({ width }) => width)) > available) {
    const degrees = DEGREES.filter((degree) => forecast(degree).isSound);
    const needed = degrees.find((degree) => forecast(degree).widestBox <= available) ?? degrees.at(-1);
    source = tighter ?? (needed && drawTighter(choice, needed)) ?? natural;
    yield;
  }
  const graph = measured(choice, source);
  const width = (column.width * labelSizeOf(source)) / READABLE - 2 * MARGIN;
  const arrangement = yield* stack(graph, width);
  yield;
  return withTree(source, drawGraph(graph, arrangement, width));
}

function continuedLines(choice: Choice, source: PeleMarkup): PeleMarkup | undefined {
  const [graph, way] = [measured(choice, source), choice.diagram.direction === 'RL' ? -1 : 1] as const;
  const within = (size: number): Tag | undefined =>
    continued(graph, way, (choice.column.width * labelSizeOf(source)) / size - 2 * MARGIN);
  const tree = within(READABLE) ?? within(PASSABLE);
  return tree && withTree(source, tree);
}

export default function* narrowGraph(request: FitRequest): Work<PeleMarkup> {
  const { header, tools, natural, column } = request;
  const diagram = diagramOf(natural);
  if (!diagram.nodes.length || diagram.nodes.length > MOST_NODES) return natural;
  const labelSize = labelSizeOf(natural);
  let [best, bestSize] = [natural, sizeIn(natural, column)];
  function consider(markup: PeleMarkup | undefined, isAskedFor = false): void {
    const size = markup ? sizeIn(markup, column) : 0;
    if (markup && (isAskedFor || isBetter(size, bestSize))) [best, bestSize] = [markup, size];
  }

  const isAcross = runsAcross(diagram.direction);
  const mayReflow =
    column.reflow && (isAcross || diagram.nodes.some(({ direction }) => runsAcross(direction)));
  const mustTurn = mayReflow && column.width < TURNING_WIDTH;
  if (mustTurn) {
    const turned = drawAgain(request, { adjust: turnDown });
    consider(turned, !!turned && turned.width < natural.width);
  }
  if (bestSize >= READABLE) return best;
  yield;

  const graph = measureGraph(diagram, treeOf(natural), fontOf(natural, tools));
  const forecast = forecaster(graph, header.type.name, natural.width, isAcross);
  const widthFor = (size: number): number => (column.width * labelSize) / size;
  const choice: Choice = { ...request, diagram, graph, forecast, widthFor };
  yield;
  const mayMove = mayRearrange(column) && !isBetterAsOverview(graph, labelSize);
  const mayStack = mayMove && (!isAcross || mayTurn(column));
  const tighter = mustTurn && best !== natural ? undefined : yield* tightenedByPele(choice, !mayStack);
  consider(tighter);
  if (bestSize >= PASSABLE) return best;
  yield;

  if (mayStack) consider(yield* stacked(choice, tighter));
  else if (mayMove) consider(continuedLines(choice, tighter ?? natural));
  else if (mayReflow && !mustTurn) consider(drawAgain(request, { adjust: turnDown }));
  return best;
}
