/**
 * The edges of a graph, ready to be laid out in layers: each knows which of its ends is the upper one,
 * and with which other edges it shares a trunk. "Upper" is towards the first layer, also where the
 * layers stand side by side. Text art and the narrow layouts both start here.
 */
import { forwardOrder, type Arc } from './ranks.js';

export interface LayoutNode {
  id: string;
  /** The id of the group that holds it. */
  parent?: string;
  group?: boolean;
}

export interface LayoutEnd {
  id: string;
  /** The name of the arrowhead or other mark at this end. */
  mark?: string;
  /** A cardinality. */
  count?: string;
}

export interface LayoutEdge {
  from: LayoutEnd;
  to: LayoutEnd;
  label: string;
  /** Names the look of its line. Without one, the edge only places its nodes. */
  stroke?: string;
}

/** 0 is the upper side or end, and 1 the lower. */
export type Side = 0 | 1;

export interface Wire<Node = LayoutNode, Edge extends LayoutEdge = LayoutEdge> {
  edge: Edge;
  ends: [upper: Edge['from'], lower: Edge['from']];
  /** For each end, its node and the groups around it, up to the level where the two meet. */
  paths: [Node[], Node[]];
  /** Edges that share one end are drawn as one tree. None shares both, so a reader can always tell them apart. */
  net: object;
  /** The end that it shares with the other edges of its net. */
  shared?: Side;
  /** Set to put its label inside a group around the end that it does not share, so that its trunk enters as one line. */
  labelGroup?: Node;
}

/** The value for a key, which is made and stored if there is none yet. */
export function remembered<K, V>(map: Map<K, V>, key: K, make: () => V): V {
  if (!map.has(key)) map.set(key, make());
  return map.get(key)!;
}

export const isLoop = ({ ends }: Wire): boolean => ends[0].id === ends[1].id;

/** The members of each group. The key of the outermost level is `undefined`. */
export function membersOf<Node extends LayoutNode>(nodes: Node[]): Map<Node | undefined, Node[]> {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const members = new Map<Node | undefined, Node[]>();
  for (const node of nodes) remembered(members, byId.get(node.parent!), () => []).push(node);
  return members;
}

/** The wires that join two of one level's members, each with the indexes of its upper and lower member. */
export function arcsAmong<W extends Wire>(members: LayoutNode[], wires: W[]): Map<W, Arc> {
  const indexes = new Map(members.map((node, i) => [node, i]));
  const arcs = new Map<W, Arc>();
  for (const wire of wires) {
    const [upper = -1, lower = -1] = wire.paths.map((path) => indexes.get(path.at(-1)!));
    if (upper >= 0 && lower >= 0 && upper !== lower) arcs.set(wire, [upper, lower]);
  }
  return arcs;
}

function shareEnds(wires: Wire[]): void {
  const fans = new Map<string, [Side, Wire[]]>();
  for (const wire of wires) {
    const { edge, ends, paths } = wire;
    if (!edge.stroke || !paths[0].length || !paths[1].length || isLoop(wire)) continue;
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

/** An edge starts at its upper end unless it closes a cycle. `isReversed` turns every edge round. */
export function wiresOf<Node extends LayoutNode, Edge extends LayoutEdge>(
  nodes: Node[],
  edges: Edge[],
  isReversed: boolean,
): Wire<Node, Edge>[] {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const lineage = (node?: Node): Node[] => (node ? [node, ...lineage(byId.get(node.parent!))] : []);
  const wires = edges.map((edge): Wire<Node, Edge> => {
    const paths: [Node[], Node[]] = [lineage(byId.get(edge.from.id)), lineage(byId.get(edge.to.id))];
    if (edge.from.id === edge.to.id) paths.forEach((path) => path.splice(1));
    else while (paths[0].at(-1) === paths[1].at(-1)) paths.forEach((path) => path.pop());
    return { edge, paths, ends: [edge.from, edge.to], net: edge };
  });

  const backwards = new Set<Wire>();
  for (const members of membersOf(nodes).values()) {
    const arcs = arcsAmong(members, wires);
    const places = new Map(forwardOrder(members.length, [...arcs.values()]).map((node, i) => [node, i]));
    for (const [wire, [from, to]] of arcs) if (places.get(from)! > places.get(to)!) backwards.add(wire);
  }
  for (const wire of wires) {
    if (!isLoop(wire) && backwards.has(wire) !== isReversed)
      [wire.paths, wire.ends].forEach((pair) => pair.reverse());
  }
  shareEnds(wires);
  return wires;
}
