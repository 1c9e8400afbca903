/** Orders each layer, and the ports of each item, so that few edges cross. */
import type { Item, Level, Port } from './levels.js';
import type { Side } from './wires.js';

const SWEEPS = 8;

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

/** What a port on this side of its item leads to. */
const farFrom = (port: Port, side: Side): Port[] =>
  port.segments.map((segment) => segment[side ? 'lower' : 'upper']);

/** The order of a group's ports is settled inside it. Those of a box can be put in any order. */
function placeOf({ item, gate }: Port, side: Side): number {
  return item.order + (gate ? (gate.order + 1) / (item.ports[side].length + 9) : 0);
}

const neighbours = (item: Item, side: Side): number[] =>
  item.ports[side].flatMap((port) => farFrom(port, side).map((far) => placeOf(far, (1 - side) as Side)));

const number = (layer: Item[]): void => layer.forEach((item, i) => (item.order = i));

/** How many pairs of segments cross, not counting those inside groups. */
export function crossings({ layers }: Level): number {
  let count = 0;
  for (const layer of layers) {
    const earlier: number[] = [];
    for (const item of layer) {
      const below = neighbours(item, 1);
      for (const place of below) for (const other of earlier) count += +(other > place);
      earlier.push(...below);
    }
  }
  return count;
}

/** Sorts a layer by where its neighbours on one side are. Then swaps what still crosses less the other way round. */
function sortLayer(layer: Item[], side: Side): void {
  const around = new Map(layer.map((item) => [item, [neighbours(item, 0), neighbours(item, 1)]]));
  const tied = layer.filter((item) => around.get(item)![side]!.length);
  const sorted = [...tied].sort((a, b) => mean(around.get(a)![side]!) - mean(around.get(b)![side]!));
  tied.forEach(({ order }, i) => (layer[order] = sorted[i]!));

  for (let i = 1; i < layer.length; i++) {
    const [a, b] = [layer[i - 1]!, layer[i]!];
    let gain = 0;
    around.get(a)!.forEach((places, way) => {
      for (const place of places) for (const other of around.get(b)![way]!) gain += Math.sign(place - other);
    });
    if (gain > 0) [layer[i - 1], layer[i]] = [b, a];
  }
  number(layer.sort((a, b) => a.preferredOrder - b.preferredOrder));
}

function sweep(level: Level): void {
  for (const layer of level.layers) number(layer.sort((a, b) => a.preferredOrder - b.preferredOrder));
  let [best, fewest] = [level.layers.map((layer) => [...layer]), crossings(level)];
  for (let round = 0; round < SWEEPS && fewest; round++) {
    const side = (round % 2) as Side;
    for (const layer of side ? [...level.layers].reverse() : level.layers) sortLayer(layer, side);
    const count = crossings(level);
    if (count < fewest) [best, fewest] = [level.layers.map((layer) => [...layer]), count];
  }
  (level.layers = best).forEach(number);
}

function fromInside(level: Level): void {
  for (const { inside } of level.layers.flat()) if (inside) fromInside(inside);
  sweep(level);
}

function fromOutside(level: Level): void {
  // Layers are settled from the first on, so the ports above are already in their order.
  const above = (far: Port): number =>
    far.item.order + far.item.ports[1].indexOf(far) / far.item.ports[1].length;
  const preferredOrderOf = (port: Port, side: Side): number =>
    mean(farFrom(port, side).map((far) => (side ? far.item.order : above(far))));
  for (const { inside, ports } of level.layers.flat()) {
    for (const side of [0, 1] as const) {
      for (const port of ports[side]) if (port.gate) port.gate.preferredOrder = preferredOrderOf(port, side);
      if (!inside) ports[side].sort((a, b) => preferredOrderOf(a, side) - preferredOrderOf(b, side));
    }
    if (!inside) continue;
    sweep(inside);
    fromOutside(inside);
    for (const list of ports) list.sort((a, b) => a.gate!.order - b.gate!.order);
  }
}

export function order(level: Level): void {
  fromInside(level);
  fromOutside(level);
}
