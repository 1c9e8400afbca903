/** Places the items and ports across a level, with edges as straight as they can be. */
import { widthOf } from '../cells/words.js';
import type { Item, Level, Port } from './types.js';
import { Simplex } from '../../../shared/layout/simplex.js';

/** An item's size, across the level and along it. */
export interface Size {
  across: number;
  along: number;
  /** Where a port has to be, from the item's edge. Without this, ports slide along their side. */
  offsetOf?(port: Port): number;
}

/** The cost of moving one end of a line sideways by one cell. */
const WEIGHTS = { spread: 1, branch: 2, centre: 3, edge: 6, longEdge: 16 };

/** The columns that a port takes, with the cardinality that is written on its line. */
const roomOf = ({ end }: Port, isLevel: boolean): number => (isLevel ? 1 : widthOf(end?.count ?? '') || 1);

/** How far across a box has to reach to hold its ports. */
export function spanOfPorts({ ports }: Item, isLevel: boolean): number {
  const needs = ports.map((list) => list.reduce((sum, port) => sum + roomOf(port, isLevel) + +!isLevel, 0));
  return Math.max(...needs) + (isLevel ? 2 : 3);
}

/** Sets each port's place, and returns each item's. `isLevel` says that the edges run sideways. */
export function placesIn(
  { layers }: Level,
  sizes: Map<Item, Size>,
  isLevel: boolean,
  squeeze: number,
): Map<Item, number> {
  const simplex = new Simplex();
  const items = new Map(layers.flat().map((item) => [item, simplex.variable()]));
  const ports = new Map<Port, [variable: number, offset: number]>();
  const farSide = simplex.variable();
  simplex.apart(0, farSide, 0, squeeze);

  const isThin = (item: Item): boolean => sizes.get(item)!.across === 1 && item.kind !== 'node';
  const gapBetween = (a: Item, b: Item): number => (isLevel ? 1 : 2) - +(isThin(a) || isThin(b));

  for (const layer of layers) {
    layer.forEach((item, i) => {
      const { across, offsetOf } = sizes.get(item)!;
      const [variable, next] = [items.get(item)!, layer[i + 1]];
      simplex.apart(
        variable,
        next ? items.get(next)! : farSide,
        across + (next ? gapBetween(item, next) : 0),
      );
      for (const list of item.ports) {
        let [before, gap] = [variable, isLevel ? 1 : 2];
        list.forEach((port, n) => {
          if (offsetOf) return ports.set(port, [variable, offsetOf(port)]);
          const [own, limit] = [simplex.variable(), roomOf(port, isLevel)];
          simplex.apart(before, own, gap + (limit >> 1));
          [before, gap] = [own, limit - (limit >> 1) + +!isLevel];
          if (n === list.length - 1) simplex.apart(own, variable, gap + 1 - across);
          const even = Math.floor(((across - +isLevel) * (n + 1)) / (list.length + 1));
          simplex.near(variable, own, even, list.length > 1 ? WEIGHTS.spread : WEIGHTS.centre);
          return ports.set(port, [own, 0]);
        });
      }
    });
  }
  for (const { upper, lower } of layers
    .flat()
    .flatMap((item) => item.ports[1].flatMap((port) => port.segments))) {
    const [[a, offsetA], [b, offsetB]] = [ports.get(upper)!, ports.get(lower)!];
    const isBranch = upper.segments.length + lower.segments.length > 2;
    const isLong = upper.item.kind !== 'node' && lower.item.kind !== 'node';
    simplex.near(a, b, offsetA - offsetB, WEIGHTS[isBranch ? 'branch' : isLong ? 'longEdge' : 'edge']);
  }

  const values = simplex.solve();
  const least = [...items.values()].reduce((low, variable) => Math.min(low, values[variable]!), Infinity);
  for (const [port, [variable, offset]] of ports) port.at = values[variable]! + offset - least;
  return new Map([...items].map(([item, variable]) => [item, values[variable]! - least]));
}
