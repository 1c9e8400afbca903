/** Gives a level's items their sizes and places, and draws them with the edges between. */
import { symbolOf } from '../cells/appearance.js';
import { frame, titleWidth, type Stretchable } from '../cells/boxes.js';
import { armTowards, type Figure, type Grid, type Point } from '../cells/grid.js';
import { printable, widest, widthOf, wrap } from '../cells/words.js';

import { placesIn, spanOfPorts, type Size } from './places.js';
import { routesOf } from '../../../shared/layout/tracks.js';
import type { Attempt, Item, Level, Node, Port, Wire } from './types.js';

export interface Style extends Attempt {
  /** Whether the edges run sideways. */
  isLevel: boolean;
  boxOf(node: Node): Stretchable;
}

/** Gives the cell for a place, which is measured across the edges' direction and along it. */
type Locate = (across: number, along: number) => Point;

interface Part extends Size {
  draw?(grid: Grid, at: Locate): void;
}

const moved =
  (at: Locate, across: number, along: number): Locate =>
  (a, b) =>
    at(across + a, along + b);

function trace(grid: Grid, corners: Point[], { edge: { stroke } }: Wire, net: object = corners): void {
  if (stroke) grid.line(corners, { stroke, net, tone: 'muted' });
}

function nodePart(item: Item, { isLevel, boxOf }: Style): Part {
  const symbol = symbolOf(item.node!);
  if (symbol && symbol !== 'bar' && item.ports.every((list) => list.length < 2))
    return {
      across: 1,
      along: 1,
      offsetOf: () => 0,
      draw: (grid, at) => grid.text(...at(0, 0), grid.glyphs.symbols[symbol], 'accent'),
    };
  const box = boxOf(item.node!);
  const across = Math.max(isLevel ? box.height : box.width, spanOfPorts(item, isLevel));
  const [width, height] = isLevel ? [box.width, across] : [across, box.height];
  return {
    across,
    along: isLevel ? width : height,
    draw: (grid, at) => box.draw(grid, ...at(0, 0), width, height),
  };
}

/** A label interrupts its line. A loop goes out through its label, and comes back beside it. */
function labelPart({ kind, wire, ports }: Item, { isLevel, wrap: limit }: Style): Part {
  const lines = wrap(wire!.edge.label, Math.min(limit, 24)).map((line) => (isLevel ? ` ${line} ` : line));
  const across = (isLevel ? lines.length : widest(lines)) || 1;
  const along = isLevel ? widest(lines) : lines.length;
  const [middle, back] = [(across - +isLevel) >> 1, across + +!isLevel];
  const isLoop = kind === 'loop';
  // A narrow loop fits under its node.
  const out = isLoop && !isLevel && lines.length === 1 ? Math.max(0, across - 2) : middle;
  return {
    across: isLoop ? back + 1 : across,
    along: along + +isLoop,
    offsetOf: (port) => (port === ports[0][1] ? back : out),
    draw(grid, at) {
      trace(grid, [at(out, -1), at(out, along), ...(isLoop ? [at(back, along), at(back, -1)] : [])], wire!);
      grid.centred(...(isLevel ? at(0, along >> 1) : at(middle, 0)), lines);
    },
  };
}

/** The first column of the first gap between `gates` that holds a title. It may lie outside the level. */
function titleColumn(gates: number[], limit: number, across: number): number {
  const gaps = [0, ...gates.map((at) => at + 2)].filter((from, i) => from + limit < (gates[i] ?? Infinity));
  const [from, left] = [gaps[0]!, (gates[0] ?? 0) - 1 - limit];
  return from && from + limit - across > -left ? left : from;
}

function groupPart({ node, inside, ports }: Item, style: Style): Part {
  const { isLevel } = style;
  const title = wrap(printable(node!.lines), style.wrap + 8);
  const [rows, limit] = [Math.max(title.length, 1), titleWidth(title)];
  const content = levelPart(inside!, style, isLevel ? 1 : rows, isLevel ? limit + 4 : 0);
  const gates = inside!.layers[0]!.map((gate) => content.places.get(gate)!);
  const column = isLevel || !limit ? 0 : titleColumn(gates, limit, content.across);
  const inset = isLevel ? rows : 2 - Math.min(column, 0);
  const across = inset + (isLevel ? content.across + 1 : Math.max(content.across, column + limit) + 2);
  const [width, height] = isLevel ? [content.along, across] : [across, content.along];
  return {
    across,
    along: content.along,
    offsetOf: ({ gate }) => inset + content.places.get(gate!)!,
    draw(grid, at) {
      frame(title, isLevel ? 2 : inset + column).draw(grid, ...at(0, 0), width, height);
      content.draw!(grid, moved(at, inset, 0));
      ports.forEach((list, side) => {
        const along = side * (content.along - 1);
        for (const { gate, end } of list) {
          const place = inset + content.places.get(gate!)!;
          if (!end) trace(grid, [at(place, along - 1), at(place, along + 1)], gate!.wire!);
        }
      });
    },
  };
}

function partOf(item: Item, style: Style): Part {
  if (item.kind === 'node') return item.inside ? groupPart(item, style) : nodePart(item, style);
  if (item.kind === 'label' || item.kind === 'loop') return labelPart(item, style);
  return { across: 1, along: +(item.kind === 'gate'), offsetOf: () => 0 };
}

/** How far from its box an end's mark and cardinality reach. */
function reachOf({ end }: Port, isLevel: boolean): number {
  return +!!end?.mark + (end?.count ? (isLevel ? widthOf(end.count) : 1) + 1 : 0);
}

/** `at` gives the cells of the line, counted from the box's border. */
function drawEnd(grid: Grid, { end }: Port, at: (step: number) => Point, isLevel: boolean): void {
  if (!end) return;
  if (end.mark) grid.mark(at(1), end.mark, armTowards(at(1), at(0)));
  else grid.join(at(0), armTowards(at(0), at(1)));
  if (!end.count) return;
  const first = 1 + +!!end.mark;
  if (isLevel) grid.text(Math.min(at(first + 1)[0], at(first + widthOf(end.count))[0]), at(0)[1], end.count);
  else grid.centred(...at(first), [end.count]);
}

/** `border` is how thick the first layer is, and `least` how long the level has to be. */
function levelPart(
  level: Level,
  style: Style,
  border: number,
  least = 0,
): Part & { places: Map<Item, number> } {
  const { layers } = level;
  const { isLevel } = style;
  const parts = new Map(layers.flat().map((item) => [item, partOf(item, style)]));
  const places = placesIn(level, parts, isLevel, style.abreast && !isLevel ? 24 : 1);
  const starts = new Map<Item, number>();
  const most = (values: number[]): number => values.reduce((a, b) => Math.max(a, b), 0);
  let across = most([...parts].map(([item, part]) => places.get(item)! + part.across));
  let along = 0;

  const channels = layers.map((layer, i) => {
    const next = layers[i + 1];
    if (!next) along = Math.max(along, least - 1);
    const depth = i ? most([+(!next && !!border), ...layer.map((item) => parts.get(item)!.along)]) : border;
    for (const item of layer)
      starts.set(item, along + (item.kind === 'label' ? (depth - parts.get(item)!.along) >> 1 : 0));
    along += depth;

    const segments = layer.flatMap((item) => item.ports[1].flatMap((port) => port.segments));
    const { routes, tracks } = routesOf(segments.filter(({ wires }) => wires[0]!.edge.stroke));
    const [lead = 0, tail = 0] = (['upper', 'lower'] as const).map((end) =>
      most(segments.map((segment) => reachOf(segment[end], isLevel))),
    );
    const first = along + lead + +isLevel;
    const isBetweenNodes = layer.some(({ node }) => node) && next?.some(({ node }) => node);
    if (routes.size)
      along +=
        lead + tail + (isLevel ? Math.max(2 * tracks + 1, 2) : tracks || +(isBetweenNodes || !(lead + tail)));
    else if (next) along += i && i < layers.length - 2 ? 1 + +isLevel : +(isLevel && !!border);
    across = most([across, ...[...routes.values()].flatMap(({ moves }) => moves.map(([, to]) => to + 1))]);
    return { routes, first };
  });

  function draw(grid: Grid, at: Locate): void {
    for (const [item, part] of parts) part.draw?.(grid, moved(at, places.get(item)!, starts.get(item)!));
    for (const { routes, first } of channels) {
      for (const [{ upper, lower, wires }, { moves, net }] of routes) {
        const [from, to] = [
          starts.get(upper.item)! + parts.get(upper.item)!.along - 1,
          starts.get(lower.item)!,
        ];
        let place = upper.at;
        const turns = moves.flatMap(([track, next]) => {
          const row = first + track * (isLevel ? 2 : 1);
          return [at(place, row), at((place = next), row)];
        });
        trace(grid, [at(upper.at, from), ...turns, at(lower.at, to)], wires[0]!, net);
        drawEnd(grid, upper, (step) => at(upper.at, from + step), isLevel);
        drawEnd(grid, lower, (step) => at(lower.at, to - step), isLevel);
      }
    }
  }
  return { across, along, places, draw };
}

export function figureOf(level: Level, style: Style): Figure {
  const { across, along, draw } = levelPart(level, style, 0);
  const [width, height] = style.isLevel ? [along, across] : [across, along];
  return {
    width,
    height,
    draw: (grid, x, y) => draw!(grid, (a, b) => (style.isLevel ? [x + b, y + a] : [x + a, y + b])),
  };
}
