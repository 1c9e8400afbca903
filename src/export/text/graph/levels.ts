/**
 * A network as layers. The inside of each group is a level of its own, and the group is one item of the
 * level around it. An edge becomes segments, each from one layer to the next.
 * "Upper" is towards the first layer, also where the layers stand side by side.
 */
import { DiagramError } from '../../../shared/errors.js';
import { t } from '../strings.js';
import { ranksOf, type Arc } from './ranks.js';
import type { Edge, End, Node } from './types.js';

/** 0 is an item's upper side, and 1 its lower. */
export type Side = 0 | 1;

export interface Port {
  item: Item;
  segments: Segment[];
  /** Set where an edge ends here. */
  end?: End;
  /** For a group's port, the item that stands for it on the border of the level inside. */
  gate?: Item;
  /** Its place across the level. */
  at: number;
}

export interface Item {
  /** A `bend` is where an edge passes a layer, and a `gate` where it meets a group's border. */
  kind: 'node' | 'bend' | 'label' | 'loop' | 'gate';
  node?: Node;
  inside?: Level;
  wire?: Wire;
  ports: [Port[], Port[]];
  /** Its index in its layer. */
  order: number;
  /** For a gate, where the level around would have it. */
  wish: number;
}

export interface Segment {
  upper: Port;
  lower: Port;
  wire: Wire;
}

/** The first and last layers are the border. Nodes are in the even layers between, and labels in the odd. */
export interface Level {
  layers: Item[][];
}

export interface Wire {
  edge: Edge;
  ends: [upper: End, lower: End];
  /** For each end, its node and the groups around it, up to the level where the two meet. */
  paths: [Node[], Node[]];
  /** Edges that share one end are drawn as one tree. None shares both, so a reader can always tell them apart. */
  net: object;
  shared?: Side;
}

const MOST_ITEMS = 30_000;

function remembered<K, V>(map: Map<K, V>, key: K, make: () => V): V {
  if (!map.has(key)) map.set(key, make());
  return map.get(key)!;
}

function shareEnds(wires: Wire[]): void {
  const fans = new Map<string, [Side, Wire[]]>();
  for (const wire of wires) {
    const { edge, ends, paths } = wire;
    if (!edge.stroke || !paths[0].length || !paths[1].length || ends[0].id === ends[1].id) continue;
    for (const side of [0, 1] as const) {
      const { id, mark, count } = ends[side];
      const key = JSON.stringify([side, id, mark, edge.stroke, ends[side] === edge.from]);
      if (!count) remembered(fans, key, (): [Side, Wire[]] => [side, []])[1].push(wire);
    }
  }
  for (const [side, fan] of [...fans.values()].sort((a, b) => b[1].length - a[1].length || a[0] - b[0])) {
    // Two edges between the same nodes would become one line.
    const free = new Map(
      fan.filter(({ shared }) => shared === undefined).map((wire) => [wire.ends[1 - side]!.id, wire]),
    );
    if (free.size > 1) for (const wire of free.values()) Object.assign(wire, { net: fan, shared: side });
  }
}

/** `nodes` holds the members of each group whose inside is a level. `isReversed` puts the sources last. */
export function levelsOf(nodes: Node[], edges: Edge[], isReversed: boolean, abreast?: number): Level {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const parentOf = (node: Node): Node | undefined => byId.get(node.parent!);
  const lineage = (node?: Node): Node[] => (node ? [node, ...lineage(parentOf(node))] : []);
  const members = new Map<Node | undefined, Node[]>();
  for (const node of nodes) remembered(members, parentOf(node), () => []).push(node);

  const wires = edges.map((edge): Wire => {
    const paths = [lineage(byId.get(edge.from.id)), lineage(byId.get(edge.to.id))] as Wire['paths'];
    if (edge.from.id === edge.to.id) paths.forEach((path) => path.splice(1));
    else while (paths[0].at(-1) === paths[1].at(-1)) paths.forEach((path) => path.pop());
    return { edge, paths, ends: [edge.from, edge.to], net: edge };
  });

  const layerOf = new Map<Node, number>();
  const levels = new Map<Node | undefined, Level>();
  for (const [group, list] of members) {
    const indexes = new Map(list.map((node, i) => [node, i]));
    const arcs = wires
      .map(({ paths }) => paths.map((path) => indexes.get(path.at(-1)!) ?? -1) as Arc)
      .filter(([from, to]) => from >= 0 && to >= 0 && from !== to);
    const ranks = ranksOf(
      list.map((node) => (node.group ? 2 : 1)),
      arcs,
      abreast,
    );
    const last = Math.max(...ranks);
    list.forEach((node, i) => layerOf.set(node, 2 + 2 * (isReversed ? last - ranks[i]! : ranks[i]!)));
    levels.set(group, { layers: Array.from({ length: 2 * last + 5 }, () => []) });
  }
  for (const { paths, ends } of wires) {
    const [from = 0, to = 0] = paths.map((path) => layerOf.get(path.at(-1)!));
    if (from && to ? from > to : isReversed) [paths, ends].forEach((pair) => pair.reverse());
  }
  shareEnds(wires);

  let count = 0;
  const add = (level: Level, layer: number, kind: Item['kind'], more: Partial<Item>): Item => {
    if (++count > MOST_ITEMS) throw new DiagramError('export', t('textTooLarge'));
    const item: Item = { kind, ports: [[], []], order: 0, wish: 0, ...more };
    item.order = level.layers[layer]!.push(item) - 1;
    return item;
  };
  const items = new Map(
    nodes.map((node) => [
      node,
      add(levels.get(parentOf(node))!, layerOf.get(node)!, 'node', { node, inside: levels.get(node) }),
    ]),
  );
  const parts = new Map<unknown, Map<unknown, unknown>>();
  /** Edges that give the same `key` at the same place pass through the same thing. */
  const shared = <T>(place: unknown, key: unknown, make: () => T): T =>
    remembered(
      remembered(parts, place, () => new Map()),
      key,
      make,
    );
  const portOn = (item: Item, side: Side, key: unknown = item): Port =>
    shared(
      item.ports[side],
      key,
      () => item.ports[side][item.ports[side].push({ item, segments: [], at: 0 }) - 1]!,
    );
  const gateIn = (level: Level, side: Side, wire: Wire): Item =>
    add(level, side && level.layers.length - 1, 'gate', { wire });
  const connect = (upper: Port, lower: Port, wire: Wire): unknown =>
    shared(upper, lower, () => {
      const segment = { upper, lower, wire };
      for (const port of [upper, lower]) port.segments.push(segment);
    });

  /** Where an edge enters a level, or leaves it. */
  type Stop = [port: Port, layer: number];
  const runs: [Level, Stop, Stop, Wire, key: (layer: number) => unknown][] = [];

  for (const wire of wires) {
    const { edge, ends, paths, net } = wire;
    const keyAt = (end: Side): unknown => (edge.label && wire.shared !== end ? wire : net);
    /** Leads one end of the edge out through the groups around it. */
    const leadOut = (end: Side, side = (1 - end) as Side): Stop => {
      let stop: Stop | undefined;
      for (const node of paths[end]) {
        const item = items.get(node)!;
        const port = portOn(item, side, stop ? keyAt(end) : wire.shared === end ? net : ends[end]);
        if (item.inside) port.gate ??= gateIn(item.inside, side, wire);
        if (stop) {
          const gate: Stop = [portOn(port.gate!, end), side && item.inside!.layers.length - 1];
          runs.push([item.inside!, end ? gate : stop, end ? stop : gate, wire, () => keyAt(end)]);
        } else port.end = ends[end];
        stop = [port, layerOf.get(node)!];
      }
      if (stop) return stop;
      // The edge joins a group to one of its own members, so it ends on the inside of the border.
      const inside = levels.get(byId.get(ends[end].id))!;
      const port = Object.assign(portOn(gateIn(inside, end, wire), side), { end: ends[end] });
      return [port, end && inside.layers.length - 1];
    };

    const level = levels.get(parentOf(paths[0].at(-1) ?? paths[1].at(-1)!))!;
    const upper = leadOut(0);
    if (ends[0].id === ends[1].id) {
      const loop = add(level, upper[1] + 1, 'loop', { wire });
      for (const [port] of [upper, leadOut(1, 1)]) connect(port, portOn(loop, 0, port), wire);
      continue;
    }
    const lower = leadOut(1);
    // A label stands on the branch that is the edge's own.
    const labelLayer = wire.shared === 0 ? lower[1] - 1 : upper[1] + 1;
    if (edge.label) shared(level.layers[labelLayer], wire, () => add(level, labelLayer, 'label', { wire }));
    runs.push([level, upper, lower, wire, (layer) => (edge.label && layer === labelLayer ? wire : net)]);
  }

  for (const [level, [first, from], [last, to], wire, keyAt] of runs) {
    let port = first;
    for (let layer = from + 1; layer < to; layer++) {
      if (!level.layers[layer]!.length) continue;
      const item = shared(level.layers[layer], keyAt(layer), () => add(level, layer, 'bend', { wire }));
      connect(port, portOn(item, 0), wire);
      port = portOn(item, 1);
    }
    connect(port, last, wire);
  }
  for (const level of levels.values())
    level.layers = level.layers.filter((layer, i, { length }) => layer.length || !i || i === length - 1);
  return levels.get(undefined)!;
}
