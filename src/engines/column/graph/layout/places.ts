/** Places the items of one level from left to right, so that its edges run as straight as the width allows. */
import { Simplex } from '../../../../shared/layout/simplex.js';
import type { Branch } from './branches.js';
import { GAPS, most, type Item, type Level, type Port } from './types.js';
import { even, gapBetween, packedWidth, pitchOf, spanOf } from './widths.js';

export interface ItemWidth {
  width: number;
  /** Where a port has to be, from the item's left edge, if the inside of a group has settled that. */
  offsetOf?(port: Port): number | undefined;
}

/** What a pixel sideways costs. */
const COSTS = { width: 2, offCentre: 3, spread: 1, fan: 1, edge: 6, trunk: 16, branch: 8, mergingBranch: 1 };
/** From the corner of a node to its outermost port. */
const CORNER = 12;
/** From the end of a label to its line. */
const LABEL_END = 18;

/** A variable of the simplex, and a distance from it. */
type Place = [variable: number, offset: number];

/** The range in which the ports of one side may slide, if there is one that holds them. */
function slideRange({ node }: Item, ports: Port[], width: number): [number, number] | undefined {
  const flat = node?.group ? [0, width] : node?.flat;
  // A node that is narrower than its edges stands in the middle of them.
  if (!flat || (!node!.group && width > even(node!.width))) return undefined;
  const count = ports.at(-1)!.end?.countSize?.width ?? 0;
  const from = Math.ceil(Math.max(flat[0]!, CORNER));
  const to = Math.floor(Math.min(flat[1]!, width - Math.max(CORNER, count)));
  return to - from >= spanOf(ports) ? [from, to] : undefined;
}

/** Which way a trunk leans that has all of its nodes on one side, or 0. It starts near a corner, so that they are indented little. */
function leanOf(port: Port, level: Level, branches: Branch[]): number {
  const net = port.segments[0]?.wires[0]!.net;
  const sides = branches
    .filter(({ wire }) => wire.net === net && wire.ends[wire.shared!].id === port.item.node!.id)
    .map(({ trunk, node }) => {
      const layer = level.layers.find((items) => items.includes(trunk))!;
      return layer.indexOf(trunk) - layer.indexOf(node);
    });
  return sides.every((side) => side === sides[0]) ? (sides[0] ?? 0) : 0;
}

/** Moves each part that nothing joins to the rest, and that has its layers to itself, to the middle. */
function centreLooseParts(
  { layers }: Level,
  lefts: Map<Item, number>,
  sizes: Map<Item, ItemWidth>,
  width: number,
): void {
  let part: Item[] = [];
  for (const layer of layers) {
    part.push(...layer.filter(({ kind }) => kind !== 'title'));
    if (layer.some(({ ports }) => ports[1].some(({ segments }) => segments.length))) continue;
    const left = Math.min(...part.map((item) => lefts.get(item)!));
    const right = most(part.map((item) => lefts.get(item)! + sizes.get(item)!.width));
    // Moving left could put a gate on the title.
    const shift = Math.max(part[0]?.kind === 'gate' ? 0 : -Infinity, Math.round((width - right - left) / 2));
    for (const item of part) {
      lefts.set(item, lefts.get(item)! + shift);
      for (const port of item.ports.flat()) port.at += shift;
    }
    part = [];
  }
}

/** Sets each port's place, and returns each item's left edge. The level is wider than `limit` only if it must be. */
export function placesIn(
  level: Level,
  sizes: Map<Item, ItemWidth>,
  branches: Branch[],
  limit: number,
): { lefts: Map<Item, number>; width: number } {
  const { layers } = level;
  const simplex = new Simplex();
  const widthOf = (item: Item): number => sizes.get(item)!.width;
  const variables = new Map(layers.flat().map((item) => [item, simplex.variable()]));
  const places = new Map<Port, Place>();
  const rightEdge = simplex.variable();
  const least = most(layers.map((layer) => packedWidth(layer, widthOf, branches)));
  simplex.apart(0, rightEdge, 0, COSTS.width);
  simplex.apart(rightEdge, 0, -Math.max(least, Math.floor(limit)));

  function placePorts(item: Item, ports: Port[]): void {
    const [variable, { width, offsetOf }] = [variables.get(item)!, sizes.get(item)!];
    const range = offsetOf?.(ports[0]!) === undefined && slideRange(item, ports, width);
    let centred = (width - spanOf(ports)) / 2;
    let [before, gap] = [variable, range ? range[0] : 0];
    for (const port of ports) {
      if (range) {
        const [own, lean] = [simplex.variable(), leanOf(port, level, branches)];
        simplex.apart(before, own, gap);
        if (port === ports.at(-1)) simplex.apart(own, variable, -range[1]);
        const wanted = lean ? (lean < 0 ? range[0] + GAPS.text : range[1] - GAPS.text) : centred;
        simplex.near(variable, own, wanted, ports.length > 1 ? COSTS.spread : COSTS.offCentre);
        places.set(port, [own, 0]);
        [before, gap] = [own, pitchOf(port)];
      } else places.set(port, [variable, offsetOf?.(port) ?? centred]);
      centred += pitchOf(port);
    }
  }
  /** A line runs through the middle of its label if it can, and else nearer to one end. */
  function placeLine(label: Item): void {
    const [variable, own, width] = [variables.get(label)!, simplex.variable(), widthOf(label)];
    const margin = Math.min(width / 2, LABEL_END);
    simplex.apart(variable, own, margin);
    simplex.apart(own, variable, margin - width);
    simplex.near(variable, own, width / 2, COSTS.offCentre);
    for (const port of label.ports.flat()) places.set(port, [own, 0]);
  }
  for (const layer of layers) {
    layer.forEach((item, i) => {
      const next = layer[i + 1];
      const gap = next ? gapBetween(item, next, branches) : 0;
      simplex.apart(variables.get(item)!, next ? variables.get(next)! : rightEdge, widthOf(item) + gap);
      if (item.kind === 'label') placeLine(item);
      else for (const ports of item.ports) if (ports.length) placePorts(item, ports);
      const branch = branches.find(({ trunk, node }) =>
        [trunk, node].every((each) => each === item || each === next),
      );
      const cost = branch?.wire.shared ? COSTS.mergingBranch : COSTS.branch;
      if (branch) simplex.apart(variables.get(item)!, variables.get(next!)!, 0, cost);
    });
  }

  /** Draws `far` to `offset` pixels right of `port`. */
  const attract = (port: Port, far: Port, offset: number, cost: number): void => {
    const [[a, offsetA], [b, offsetB]] = [places.get(port)!, places.get(far)!];
    simplex.near(a, b, offsetA + offset - offsetB, cost);
  };
  /** A trunk that goes on runs straight. Otherwise a fan's own port is in the middle of the others. */
  function attractFan(port: Port, fan: Port[], layer: Item[]): void {
    fan.sort((a, b) => layer.indexOf(a.item) - layer.indexOf(b.item));
    const bends = fan.filter(
      ({ item }) =>
        item.kind === 'bend' && item.ports.flat().every(({ segments }) => segments[0]!.wires.length > 1),
    );
    const straight = bends[0] ?? fan[(fan.length - 1) / 2];
    const pair = straight ? [] : fan.slice(fan.length / 2 - 1, fan.length / 2 + 1);
    for (const far of fan)
      if (!pair.includes(far)) attract(port, far, 0, far === straight ? COSTS.edge : COSTS.fan);
    if (straight) return;
    const between = layer.slice(layer.indexOf(pair[0]!.item), layer.indexOf(pair[1]!.item) + 1);
    const apart =
      packedWidth(between, widthOf, branches) - (widthOf(between[0]!) + widthOf(between.at(-1)!)) / 2;
    pair.forEach((far, i) => attract(port, far, Math.round((i - 0.5) * apart), 2 * COSTS.fan));
  }
  layers.forEach((layer, i) => {
    for (const { ports } of layer) {
      for (const port of ports[0])
        if (port.segments.length > 1)
          attractFan(
            port,
            port.segments.map(({ upper }) => upper),
            layers[i - 1]!,
          );
      for (const port of ports[1]) {
        const fan = port.segments.map(({ lower }) => lower);
        if (fan.length > 1) attractFan(port, fan, layers[i + 1]!);
        else if (fan[0]?.segments.length === 1)
          attract(port, fan[0], 0, port.item.node || fan[0].item.node ? COSTS.edge : COSTS.trunk);
      }
    }
  });

  const values = simplex.solve();
  for (const [port, [variable, offset]] of places) port.at = values[variable]! + offset;
  const lefts = new Map([...variables].map(([item, variable]) => [item, values[variable]!]));
  const width = most([...lefts].map(([item, left]) => left + widthOf(item)));
  centreLooseParts(level, lefts, sizes, width);
  return { lefts, width };
}
