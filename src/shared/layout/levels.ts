/**
 * A graph as layers. The inside of each group is a level of its own, and the group is one item of the
 * level around it. An edge becomes segments, each from one layer to the next.
 */
import {
  isLoop,
  membersOf,
  remembered,
  type LayoutEdge,
  type LayoutNode,
  type Side,
  type Wire,
} from './wires.js';

export interface Port<Node = LayoutNode, Edge extends LayoutEdge = LayoutEdge> {
  item: Item<Node, Edge>;
  segments: Segment<Node, Edge>[];
  /** Set where an edge ends here. */
  end?: Edge['from'];
  /** For a group's port, the item that stands for it on the border of the level inside. */
  gate?: Item<Node, Edge>;
  /** Its place across the level. */
  at: number;
}

export interface Item<Node = LayoutNode, Edge extends LayoutEdge = LayoutEdge> {
  /** A `bend` is where an edge passes a layer, and a `gate` where it meets a group's border. */
  kind: 'node' | 'bend' | 'label' | 'loop' | 'gate' | 'title';
  node?: Node;
  inside?: Level<Node, Edge>;
  wire?: Wire<Node, Edge>;
  ports: [Port<Node, Edge>[], Port<Node, Edge>[]];
  /** Its index in its layer. */
  order: number;
  /** For a gate, the place in its layer that would suit the level around. */
  preferredOrder: number;
}

export interface Segment<Node = LayoutNode, Edge extends LayoutEdge = LayoutEdge> {
  upper: Port<Node, Edge>;
  lower: Port<Node, Edge>;
  /** The edges that run along it. There are several on a trunk. */
  wires: Wire<Node, Edge>[];
}

/** The first and last layers are the border, and hold only gates. */
export interface Level<Node = LayoutNode, Edge extends LayoutEdge = LayoutEdge> {
  layers: Item<Node, Edge>[][];
}

/**
 * The layer, counted from 1 in its own level, of each node, and of each wire's label or loop. A label
 * lies between the ends of its wire, and a loop below its node. Layers that stay empty are left out.
 */
export type Layering = Map<LayoutNode | Wire, number>;

export const newItem = <Node, Edge extends LayoutEdge>(
  kind: Item['kind'],
  more?: Partial<Item<Node, Edge>>,
): Item<Node, Edge> => ({ kind, ports: [[], []], order: 0, preferredOrder: 0, ...more });

/** Returns the outermost level. `onItem` is called for each item that is made, and may throw to stop. */
export function levelsOf<Node extends LayoutNode, Edge extends LayoutEdge>(
  nodes: Node[],
  wires: Wire<Node, Edge>[],
  layering: Layering,
  onItem?: () => void,
): Level<Node, Edge> {
  type OwnItem = Item<Node, Edge>;
  type OwnPort = Port<Node, Edge>;
  type OwnLevel = Level<Node, Edge>;
  type OwnWire = Wire<Node, Edge>;
  /** Where an edge enters a level, or leaves it. */
  type Stop = [port: OwnPort, layer: number];

  const byId = new Map(nodes.map((node) => [node.id, node]));
  const parentOf = (node: Node): Node | undefined => byId.get(node.parent!);
  const homeOf = ({ paths }: OwnWire): Node | undefined => parentOf(paths[0].at(-1) ?? paths[1].at(-1)!);
  const depths = new Map<Node | undefined, number>();
  const deepen = (group: Node | undefined, layer = 0): unknown =>
    depths.set(group, Math.max(depths.get(group) ?? 0, layer));
  for (const node of nodes) deepen(parentOf(node), layering.get(node));
  for (const wire of wires) deepen(wire.labelGroup ?? homeOf(wire), layering.get(wire));
  const levels = new Map<Node | undefined, OwnLevel>();
  for (const group of membersOf(nodes).keys())
    levels.set(group, { layers: Array.from({ length: depths.get(group)! + 2 }, () => []) });

  const add = (level: OwnLevel, layer: number, kind: Item['kind'], more: Partial<OwnItem>): OwnItem => {
    onItem?.();
    const item = newItem(kind, more);
    item.order = level.layers[layer]!.push(item) - 1;
    return item;
  };
  const items = new Map(
    nodes.map((node) => [
      node,
      add(levels.get(parentOf(node))!, layering.get(node)!, 'node', { node, inside: levels.get(node) }),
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
  const portOn = (item: OwnItem, side: Side, key: unknown = item): OwnPort =>
    shared(
      item.ports[side],
      key,
      () => item.ports[side][item.ports[side].push({ item, segments: [], at: 0 }) - 1]!,
    );
  const gateIn = (level: OwnLevel, side: Side, wire: OwnWire): OwnItem =>
    add(level, side && level.layers.length - 1, 'gate', { wire });
  const connect = (upper: OwnPort, lower: OwnPort, wire: OwnWire): unknown =>
    shared(upper, lower, () => {
      const segment: Segment<Node, Edge> = { upper, lower, wires: [] };
      for (const port of [upper, lower]) port.segments.push(segment);
      return segment;
    }).wires.push(wire);

  const runs: [OwnLevel, Stop, Stop, OwnWire, key: (layer: number) => unknown][] = [];

  for (const wire of wires) {
    const { edge, ends, paths, net, labelGroup } = wire;
    const own = layering.get(wire)!;
    // From its label to the end that it does not share, an edge runs by itself.
    const keyInLayer = (layer: number): unknown =>
      edge.label && (wire.shared === 0 ? layer >= own : layer <= own) ? wire : net;
    const keyAt = (end: Side): unknown => (edge.label && !labelGroup && wire.shared !== end ? wire : net);
    /** Leads one end of the edge out through the groups around it. */
    const leadOut = (end: Side, side = (1 - end) as Side): Stop => {
      let stop: Stop | undefined;
      for (const node of paths[end]) {
        const item = items.get(node)!;
        const port = portOn(item, side, stop ? keyAt(end) : wire.shared === end ? net : ends[end]);
        if (item.inside) port.gate ??= gateIn(item.inside, side, wire);
        if (stop) {
          const gate: Stop = [portOn(port.gate!, end), side && item.inside!.layers.length - 1];
          runs.push([
            item.inside!,
            end ? gate : stop,
            end ? stop : gate,
            wire,
            node === labelGroup ? keyInLayer : () => keyAt(end),
          ]);
        } else port.end = ends[end];
        stop = [port, layering.get(node)!];
      }
      if (stop) return stop;
      // The edge joins a group to one of its own members, so it ends on the inside of the border.
      const inside = levels.get(byId.get(ends[end].id))!;
      const port = Object.assign(portOn(gateIn(inside, end, wire), side), { end: ends[end] });
      return [port, end && inside.layers.length - 1];
    };

    const [level, upper] = [levels.get(homeOf(wire))!, leadOut(0)];
    if (isLoop(wire)) {
      const loop = add(level, own, 'loop', { wire });
      for (const stop of [upper, leadOut(1, 1)])
        runs.push([level, stop, [portOn(loop, 0, stop), own], wire, () => stop]);
      continue;
    }
    const lower = leadOut(1);
    const labelLevel = labelGroup ? levels.get(labelGroup)! : level;
    if (edge.label) shared(labelLevel.layers[own], wire, () => add(labelLevel, own, 'label', { wire }));
    runs.push([level, upper, lower, wire, labelGroup ? () => net : keyInLayer]);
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
