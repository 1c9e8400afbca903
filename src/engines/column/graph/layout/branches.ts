/**
 * Where a node's children fill several rows, its trunk runs down beside them and each is entered from the
 * side, as in an indented list. The same is done for parents that fill several rows above one child.
 */
import { newItem } from '../../../../shared/layout/levels.js';
import { remembered, type Side } from '../../../../shared/layout/wires.js';
import type { Item, Level, Port, Segment, SizedNode, Wire } from './types.js';

/** A level line from a trunk to the node next to it. */
export interface Branch {
  wire: Wire;
  trunk: Item;
  node: Item;
}

export interface Branches {
  list: Branch[];
  /** How many edges of such trunks could not be led in from the side. */
  missed: number;
  /** How many trunks have a row of one node before a row of two, which reads as another level of the tree. */
  uneven: number;
  /** How many nodes stand between their own trunk and that of an ancestor, where they seem to be indented too little. */
  outdented: number;
}

/** Some nodes in one layer, and the segments that join them to their trunk. */
interface Row {
  layer: Item[];
  segments: Segment[];
}

/** The end of a segment that is towards the trunk's own node, and the other one. */
const endsOf = ({ upper, lower }: Segment, shared: Side): [root: Port, tip: Port] =>
  shared ? [lower, upper] : [upper, lower];

/** Puts the trunks that spread on the left of each layer, and the other lines on the right. Ordering keeps that where it can. */
export function putTrunksFirst({ layers }: Level): void {
  const placeOf = ({ kind, wire }: Item): number => (kind !== 'bend' ? 0 : wire!.shared === 0 ? -1 : 1);
  for (const layer of layers) {
    layer.sort((a, b) => placeOf(a) - placeOf(b));
    for (const { inside } of layer) if (inside) putTrunksFirst(inside);
  }
}

/** The nodes of one rank that share a trunk, row by row, the nearest to the trunk's own node first. */
function fansIn({ layers }: Level, ranks: Map<SizedNode, number>): [Side, Row[]][] {
  const fans = new Map<object, Map<number, [Side, Row[]]>>();
  for (const layer of layers) {
    for (const { node, ports } of layer) {
      for (const { segments, end } of node && !node.group ? ports.flat() : []) {
        const { net, shared, ends, edge } = segments[0]!.wires[0]!;
        if (shared === undefined || end !== ends[1 - shared] || edge.label || end!.count) continue;
        const byRank = remembered(fans, net, () => new Map<number, [Side, Row[]]>());
        const [, rows] = remembered(byRank, ranks.get(node!)!, (): [Side, Row[]] => [shared, []]);
        if (rows.at(-1)?.layer !== layer) rows.push({ layer, segments: [] });
        rows.at(-1)!.segments.push(segments[0]!);
      }
    }
  }
  return [...fans.values()]
    .flatMap((byRank) => [...byRank.values()])
    .filter(([, rows]) => rows.length > 1)
    .map(([shared, rows]) => [shared, shared ? rows.reverse() : rows]);
}

/** The segment by which the trunk goes on through a row, unless it ends there. */
const onwardOf = ({ segments }: Row, shared: Side): Segment | undefined =>
  endsOf(segments[0]!, shared)[0].segments.find((each) => endsOf(each, shared)[1].item.kind === 'bend');

/** Whether the trunk can lie next to each node of a row without crossing more edges. */
function canBranch(row: Row, shared: Side): boolean {
  const nodes = row.segments.map((segment) => endsOf(segment, shared)[1].item);
  const onward = onwardOf(row, shared);
  const items = [...nodes, ...(onward ? [endsOf(onward, shared)[1].item] : [])];
  const places = items.map((item) => row.layer.indexOf(item)).sort((a, b) => a - b);
  if (nodes.length > 2 || places.at(-1)! - places[0]! >= places.length) return false;
  // A trunk that lies outside a pair moves between them, past the one in the middle.
  const middle = places.length === 3 ? row.layer[places[1]!]! : undefined;
  return !middle?.node || middle.ports.flat().length === 1;
}

/** Returns whether the row's first node is on the left of the trunk. */
function branchRow(row: Row, shared: Side, isLeft: boolean, branches: Branch[]): boolean {
  const { layer, segments } = row;
  const [root, first] = endsOf(segments[0]!, shared);
  let onward = onwardOf(row, shared);
  if (!onward) {
    const item: Item = newItem('bend', { wire: segments[0]!.wires[0] });
    const tip: Port = { item, segments: [], at: 0 };
    onward = { upper: shared ? tip : root, lower: shared ? root : tip, wires: [] };
    item.ports[shared].push(tip);
    for (const port of [root, tip]) port.segments.push(onward);
    layer.splice(layer.indexOf(first.item) + +isLeft, 0, item);
  }
  const trunk = endsOf(onward, shared)[1].item;
  if (segments.length === 2) {
    layer.splice(layer.indexOf(trunk), 1);
    layer.splice(layer.indexOf(first.item) + 1, 0, trunk);
  }
  for (const segment of segments) {
    const [wire, [, tip]] = [segment.wires[0]!, endsOf(segment, shared)];
    root.segments.splice(root.segments.indexOf(segment), 1);
    tip.item.ports[shared].splice(tip.item.ports[shared].indexOf(tip), 1);
    onward.wires.push(wire);
    branches.push({ wire, trunk, node: tip.item });
  }
  return layer.indexOf(first.item) < layer.indexOf(trunk);
}

/** Changes an ordered level. A trunk's nodes are all entered from the side, or none is. */
export function branchOff(level: Level, ranks: Map<SizedNode, number>): Branches {
  const branches: Branches = { list: [], missed: 0, uneven: 0, outdented: 0 };
  for (const [shared, rows] of fansIn(level, ranks)) {
    let isLeft = !!shared;
    branches.uneven += +rows.some((row, i) => i && row.segments.length > rows[i - 1]!.segments.length);
    if (rows.every((row) => canBranch(row, shared)))
      for (const row of rows) isLeft = branchRow(row, shared, isLeft, branches.list);
    else for (const { segments } of rows) branches.missed += segments.length;
  }
  const spreading = new Set(branches.list.flatMap(({ wire }) => (wire.shared ? [] : [wire.net])));
  for (const layer of level.layers) {
    const trunks = layer.filter(({ kind, wire }) => kind === 'bend' && spreading.has(wire!.net));
    const between = layer.slice(layer.indexOf(trunks[0]!), layer.indexOf(trunks.at(-1)!));
    branches.outdented += between.filter(({ node }) => node).length;
  }
  return branches;
}
