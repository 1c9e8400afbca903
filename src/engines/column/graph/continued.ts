/**
 * A graph that runs across, and may not be turned, continues on further lines as text does. Pele's drawing
 * is cut between two ranks, and each edge that is cut goes round from the end of one line to the start of the next.
 */
import type { Box, Point } from '../../../shared/geometry.js';
import { boundsOf } from '../../../shared/shapes/outline.js';
import { serializePath } from '../../markup/path.js';
import { childTags, hasClass } from '../../markup/tag.js';
import type { Tag } from '../../markup/tree.js';
import { curvesOf, splitAt, type Curve } from './curves.js';
import { pictureOf, type Changes } from './draw.js';
import { GAPS, most } from './layout/types.js';
import { pathThrough } from './lines.js';
import type { MeasuredGraph } from './measure.js';
import { drawFrames, outerGroupsOf, widthOfFrames } from './outer-frames.js';
import { cornersOf, linesOf, moved } from './shapes.js';

/** With more edges than this going round, the lines would be harder to follow than the small drawing. */
const MOST_CUT_EDGES = 6;
/** A graph that would take more lines than this is better as an overview. */
const MOST_LINES = 5;
/** Pixels from a line of the graph to the nearest edge that goes round it. */
const CLEARANCE = 18;
/** One more line is as bad as this many edges that go round. */
const LINE_COST = 4;

/** A place between two ranks. `at` grows in the graph's direction. */
interface Cut {
  at: number;
  /** The heights at which edges cross it, from the top. */
  crossings: number[];
}

/** What the edges that go round at a cut add to the width of a line. */
const lanesOf = ({ crossings }: Cut): number =>
  crossings.length && CLEARANCE + (crossings.length - 1) * GAPS.lines;

/** The best of the cuts, with the first and the last, that leave no line wider than `limit`. */
function chooseCuts(cuts: Cut[], limit: number): Cut[] | undefined {
  const best: { cuts: Cut[]; cost: number }[] = [{ cuts: cuts.slice(0, 1), cost: 0 }];
  cuts.forEach((cut, end) => {
    for (let start = 0; start < end; start++) {
      const width = lanesOf(cuts[start]!) + cut.at - cuts[start]!.at + lanesOf(cut);
      if (!best[start] || width > limit) continue;
      // Of equal choices, the square prefers lines of even length.
      const cost = best[start]!.cost + LINE_COST + cut.crossings.length + (width / limit) ** 2;
      if (!best[end] || cost < best[end].cost) best[end] = { cuts: [...best[start]!.cuts, cut], cost };
    }
  });
  return best[cuts.length - 1]?.cuts;
}

/** Each part that cannot be cut, with its box. */
function solidsOf({ nodes, edges, layers }: MeasuredGraph): Map<Tag, Box> {
  const solids = new Map<Tag, Box>();
  const add = (tag?: Tag, box = tag && boundsOf(linesOf(tag).flat())): unknown =>
    tag && solids.set(tag, box!);
  for (const { original, tag, raisedTitle, box } of nodes)
    for (const each of [original ?? tag, raisedTitle]) add(each, box);
  const boxes = new Map(nodes.map(({ id, box }) => [id, box]));
  /** A count, and the label of a loop, stay on the line of their node. */
  const withNode = (id: string, box?: Box): Box | undefined =>
    box && boundsOf([box, boxes.get(id)!].flatMap(cornersOf));
  for (const { tag, labelTag, labelSize, from, to } of edges) {
    add(labelTag, from.id === to.id ? withNode(from.id, labelSize) : labelSize);
    for (const { id, countTag, countSize } of [from, to]) add(countTag, withNode(id, countSize));
    // A loop is as solid as the marks of an edge.
    for (const part of tag ? childTags(tag).slice(from.id === to.id ? 0 : 1) : []) add(part);
  }
  for (const divider of layers.filter((layer) => hasClass(layer, 'dividers')).flatMap(childTags))
    add(divider);
  return solids;
}

/** `way` is 1 for a graph that runs to the right, and -1 to the left. Undefined if there is nowhere to cut. */
export function continued(graph: MeasuredGraph, way: 1 | -1, limit: number): Tag | undefined {
  const outer = outerGroupsOf(graph);
  const solids = solidsOf({ ...graph, nodes: graph.nodes.filter((node) => !outer.includes(node)) });
  const lines = new Map(
    graph.edges
      .flatMap(({ tag }) => (tag ? childTags(tag).slice(0, 1) : []))
      .map((line) => [line, curvesOf(line)]),
  );
  const curves = [...lines.values()].flat();
  const spanOf = ({ x, width }: Box): [number, number] => (way > 0 ? [x, x + width] : [-x - width, -x]);
  const [start, end] = spanOf(boundsOf([...[...solids.values()].flatMap(cornersOf), ...curves.flat()]));

  const candidates: Cut[] = [{ at: start - 1, crossings: [] }];
  let reached: number | undefined;
  for (const [from, to] of [...solids.values()].map(spanOf).sort((a, b) => a[0] - b[0])) {
    if (reached !== undefined && from > reached + 2) {
      const at = reached + 1;
      const crossings = curves
        .flatMap((curve) => splitAt(curve, at * way)[1]?.[0]!.y ?? [])
        .sort((a, b) => a - b);
      if (crossings.length <= MOST_CUT_EDGES) candidates.push({ at, crossings });
    }
    reached = Math.max(reached ?? to, to);
  }
  const cuts = chooseCuts([...candidates, { at: end + 1, crossings: [] }], limit - widthOfFrames(outer));
  if (!cuts || cuts.length - 1 > MOST_LINES) return undefined;

  const rowAt = (x: number): number => cuts.findIndex(({ at }) => at > x * way) - 1;
  const rowOf = (points: Point[]): number => rowAt((points[0]!.x + points.at(-1)!.x) / 2);
  for (const [line, own] of lines)
    lines.set(
      line,
      cuts.reduce((pieces, { at }) => pieces.flatMap((piece) => splitAt(piece, at * way)), own),
    );
  const contents = [...[...solids.values()].map(cornersOf), ...[...lines.values()].flat()];
  const width = most(cuts.slice(1).map((cut, i) => lanesOf(cuts[i]!) + cut.at - cuts[i]!.at + lanesOf(cut)));
  let height = 0;
  const rows = cuts.slice(1).map((cut, i) => {
    const bounds = boundsOf(contents.filter((points) => rowOf(points) === i).flat());
    const shift = {
      x: way * (lanesOf(cuts[i]!) - cuts[i]!.at) + (way > 0 ? 0 : width),
      y: height - bounds.y,
    };
    const bottom = height + bounds.height;
    height = bottom + (i < cuts.length - 2 ? lanesOf(cut) + CLEARANCE : 0);
    return { shift, bottom };
  });
  const frames: Changes = new Map();
  const { origin, size } = drawFrames(outer, { width, height }, frames);
  for (const row of rows) {
    row.shift = { x: row.shift.x + origin.x, y: row.shift.y + origin.y };
    row.bottom += origin.y;
  }
  const placed = ({ x, y }: Point, row: number): Point => ({
    x: x + rows[row]!.shift.x,
    y: y + rows[row]!.shift.y,
  });

  /** From the end of a row to the start of the next. The topmost edge goes round the others, so none cross. */
  const taken = cuts.map(({ crossings }) => [...crossings]);
  function roundTo(row: number, point: Point): Point[] {
    const free = taken[row]!;
    const lane = free.findIndex((y) => Math.abs(y - point.y) < 0.1);
    free[lane] = NaN;
    const [outer, inner] = [free.length - 1 - lane, lane].map((n) => CLEARANCE + n * GAPS.lines) as [
      number,
      number,
    ];
    const [from, to, y] = [placed(point, row - 1), placed(point, row), rows[row - 1]!.bottom + outer];
    const [far, near] = [from.x + way * outer, to.x - way * inner];
    return [from, { x: far, y: from.y }, { x: far, y }, { x: near, y }, { x: near, y: to.y }, to];
  }
  function pathOf(pieces: Curve[]): string {
    const command = (letter: string, points: Point[], row: number): string =>
      serializePath([
        { letter, numbers: points.map((point) => placed(point, row)).flatMap(({ x, y }) => [x, y]) },
      ]);
    let row = rowOf(pieces[0]!);
    let d = command('M', pieces[0]!.slice(0, 1), row);
    for (const piece of pieces) {
      const next = rowOf(piece);
      if (next !== row) {
        const corners = roundTo(Math.max(row, next), piece[0]!);
        d += pathThrough(next > row ? corners : corners.reverse()).d.replace('M', 'L');
      }
      d += command('LQC'[piece.length - 2]!, piece.slice(1), (row = next));
    }
    return d;
  }

  // A casing is a copy of an edge's line or mark, and goes wherever that goes.
  const paths = new Map([...lines].map(([line, pieces]) => [line.attributes.d, pathOf(pieces)]));
  function redrawn(tag: Tag): Tag | Tag[] {
    if (frames.has(tag)) return frames.get(tag)!;
    const d = paths.get(tag.attributes.d);
    if (d) return { ...tag, attributes: { ...tag.attributes, d } };
    if (tag.name === 'g' && !solids.has(tag)) return { ...tag, children: childTags(tag).flatMap(redrawn) };
    const { shift } = rows[rowOf(cornersOf(solids.get(tag) ?? boundsOf(linesOf(tag).flat())))]!;
    return moved(tag, shift.x, shift.y);
  }
  return pictureOf(graph, graph.layers.flatMap(redrawn), size, limit);
}
