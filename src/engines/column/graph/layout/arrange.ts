/** Gives an ordered graph its coordinates: the layers from top to bottom, and the edges' corners between them. */
import type { Point, Size } from '../../../../shared/geometry.js';
import { routesOf } from '../../../../shared/layout/tracks.js';
import { isLoop, remembered } from '../../../../shared/layout/wires.js';
import type { Branch } from './branches.js';
import { placesIn, type ItemWidth } from './places.js';
import {
  GAPS,
  most,
  paddingOf,
  type Arrangement,
  type Item,
  type Level,
  type Port,
  type Segment,
  type Wire,
} from './types.js';
import { leastWidthOf, ownWidth, packedWidth, spanOf, type Plan } from './widths.js';

/** Something that has been laid out, and can be put anywhere. */
interface Part extends ItemWidth, Size {
  /** A group's frame is widened to `span`. What it holds stays where it is. */
  put?(corner: Point, span?: Span): void;
}

type Span = [left: number, right: number];

/** Pixels between two layers: the least, and how much of that an edge runs straight before it may turn. */
const BETWEEN = {
  least: 14,
  /** Between two parts that no edge joins, which must not read as one chain. */
  parts: 34,
  afterEnd: 16,
  afterMark: 12,
  afterFrame: 12,
  afterLabel: 9,
  afterBend: 7,
  track: 10,
};
/** A branch meets a node that is taller than this beside its heading. */
const TALL = 100;
const HEADING = 20;
/** The share of a round or pointed shape's width within which edges meet it. */
const POINTED_SPAN = 0.6;

/** How far an edge runs straight from a port. */
function leadOf({ item, end }: Port): number {
  if (end)
    return Math.max(BETWEEN.afterEnd, Math.max(end.reach, end.countSize?.height ?? 0) + BETWEEN.afterMark);
  if (item.inside) return BETWEEN.afterFrame;
  return item.kind === 'label' || item.kind === 'loop' ? BETWEEN.afterLabel : BETWEEN.afterBend;
}

const hasEdges = ({ node, ports }: Item): boolean => !node?.group && ports.some((side) => side.length);

export function arrange(plan: Plan, limit: number): Arrangement {
  const { titles } = plan;
  const result: Arrangement = {
    width: 0,
    height: 0,
    boxes: new Map(),
    titles: new Map(),
    routes: new Map(),
    labels: new Map(),
    merging: new Set(),
  };
  /** The pieces of each wire, each from top to bottom. */
  const pieces = new Map<Wire, Map<Segment | Branch, Point[]>>();
  const addPiece = (wire: Wire, key: Segment | Branch, points: Point[]): unknown =>
    remembered(pieces, wire, () => new Map()).set(key, points);

  function groupPart(item: Item, limit: number): Part {
    const [group, title] = [item.node!, titles.get(item.node!)];
    const padding = paddingOf(group);
    const heading = title ? title.height + 2 * GAPS.title : 0;
    const content = item.inside && levelPart(item.inside, limit - 2 * padding, heading);
    const width = content ? content.width + 2 * padding : ownWidth(item, plan);
    const height = content?.height ?? heading + GAPS.padding;
    return {
      width,
      height,
      offsetOf: ({ gate }) => gate && padding + content!.lefts.get(gate)!,
      put({ x, y }, [left, right] = [x, x + width]) {
        result.boxes.set(group, { x: left, y, width: right - left, height });
        if (title) result.titles.set(group, { ...title, x: left + padding, y: y + GAPS.title });
        content?.put!({ x: x + padding, y }, [left + padding, right - padding]);
      },
    };
  }

  function partOf(item: Item, limit: number): Part {
    const { kind, node, wire } = item;
    if (kind === 'node' && node!.group) return groupPart(item, limit);
    const width = ownWidth(item, plan);
    if (kind === 'node') {
      const { height } = node!;
      const put = ({ x, y }: Point): unknown =>
        result.boxes.set(node!, { x: x + (width - node!.width) / 2, y, width: node!.width, height });
      return { width, height, put };
    }
    const label = (kind === 'label' || kind === 'loop') && wire!.edge.labelSize;
    if (!label) return { width, height: 0 };
    // A loop turns back at the top of its layer, and has its label under it.
    const height = label.height + (kind === 'loop' ? 3 : 0);
    const put = ({ x, y }: Point): unknown =>
      result.labels.set(wire!.edge, { x: x + width / 2, y: y + height - label.height / 2 });
    return { width, height, put };
  }

  /** The points by which an edge leaves a node. Where there are too many for its shape, they slant towards it. */
  function exitOf(port: Port, side: 0 | 1, x: number): Point[] {
    const { node, ports } = port.item;
    const box = result.boxes.get(node!)!;
    const y = box.y + side * box.height;
    const allowed = node!.flat ? node!.flat[1] - node!.flat[0] : box.width * POINTED_SPAN;
    const squeeze = node!.group ? 1 : allowed / spanOf(ports[side]);
    if (!(squeeze < 1)) return [{ x, y }];
    const middle = box.x + box.width / 2;
    return [
      { x: middle + (x - middle) * squeeze, y },
      { x, y: y + (side ? 1 : -1) * (leadOf(port) - 4) },
    ];
  }

  function branchPoints({ wire, trunk, node }: Branch, left: number): Point[] {
    const [box, x] = [result.boxes.get(node.node!)!, left + trunk.ports.flat()[0]!.at];
    const y = box.y + (node.node!.flat && box.height > TALL ? HEADING : box.height / 2);
    const points = [
      { x, y },
      { x: box.x + (x > box.x ? box.width : 0), y },
    ];
    return wire.shared ? points.reverse() : points;
  }

  /** `heading` is the height of the first layer, which holds a group's title. */
  function levelPart(level: Level, limit: number, heading?: number): Part & { lefts: Map<Item, number> } {
    const { layers } = level;
    const branches = plan.branches.get(level)!;
    const parts = new Map<Item, Part>();
    for (const layer of layers) {
      // The groups of a layer share the width that it has to spare.
      const spare = limit - packedWidth(layer, (item) => leastWidthOf(item, plan), branches);
      const share = Math.max(0, spare) / layer.filter(({ inside }) => inside).length;
      for (const item of layer)
        parts.set(item, partOf(item, item.inside ? leastWidthOf(item, plan) + share : 0));
    }
    const { lefts, width } = placesIn(level, parts, branches, limit);

    let height = 0;
    const bands = layers.map((layer, i) => {
      const top = height;
      const bottom = top + (i ? most(layer.map((item) => parts.get(item)!.height)) : (heading ?? 0));
      const segments = layer.flatMap(({ ports }) => ports[1].flatMap((port) => port.segments));
      const { routes, tracks } = routesOf(segments, GAPS.text);
      const [lead, tail] = [
        most(segments.map(({ upper }) => leadOf(upper))),
        most(segments.map(({ lower }) => leadOf(lower))),
      ];
      const isBorder = !i || i === layers.length - 2;
      const endsPart = !segments.length && [layer, layers[i + 1] ?? []].flat().some(hasEdges);
      const inner = endsPart ? BETWEEN.parts : BETWEEN.least;
      const least =
        i === layers.length - 1 ? 0 : !isBorder ? inner : heading === undefined ? 0 : GAPS.padding;
      height = bottom + Math.max(least, lead + tail + Math.max(0, tracks - 1) * BETWEEN.track);
      return { top, bottom, routes, firstTrack: bottom + lead };
    });

    /** The only group in a layer takes the width that the passing lines leave, so that frames line up. */
    function spanFor(item: Item, layer: Item[], [first, last]: Span): Span | undefined {
      if (layer.some((other) => other !== item && other.kind !== 'bend')) return undefined;
      const [before, after] = [-1, 1].map((way) => layer[layer.indexOf(item) + way]);
      return [
        before ? lefts.get(before)! + GAPS.passing : first,
        after ? lefts.get(after)! - GAPS.passing : last,
      ];
    }

    function put({ x: left, y: start }: Point, [from, to]: Span = [left, left + width]): void {
      layers.forEach((layer, i) => {
        const { top, bottom } = bands[i]!;
        for (const item of layer) {
          const { height, put } = parts.get(item)!;
          const span = spanFor(item, layer, [from - left, to - left]);
          const isCentred = item.kind !== 'loop' && !item.node?.group && bottom - top <= 2 * TALL;
          const y = start + top + (isCentred ? (bottom - top - height) / 2 : 0);
          put?.({ x: left + lefts.get(item)!, y }, span && [left + span[0], left + span[1]]);
        }
      });
      bands.forEach(({ top, bottom, routes, firstTrack }, i) => {
        const endOf = (port: Port, side: 0 | 1, y: number): Point[] =>
          port.item.node ? exitOf(port, side, left + port.at) : [{ x: left + port.at, y: start + y }];
        for (const [segment, { moves }] of routes) {
          let at = segment.upper.at;
          const turns = moves.flatMap(([track, next]) => {
            const y = start + firstTrack + track * BETWEEN.track;
            return [
              { x: left + at, y },
              { x: left + (at = next), y },
            ];
          });
          const points = [
            ...endOf(segment.upper, 1, i ? bottom : top),
            ...turns,
            ...endOf(segment.lower, 0, bands[i + 1]!.top).reverse(),
          ];
          for (const wire of segment.wires) addPiece(wire, segment, points);
        }
      });
      for (const branch of branches) addPiece(branch.wire, branch, branchPoints(branch, left));
    }
    const turns = bands.flatMap(({ routes }) =>
      [...routes.values()].flatMap(({ moves }) => moves.map(([, to]) => to)),
    );
    return { width: Math.max(width, most(turns)), height, lefts, put };
  }

  const { width, height, put } = levelPart(plan.root, limit);
  put!({ x: 0, y: 0 });
  for (const [wire, own] of pieces) {
    const { edge, ends, shared } = wire;
    const points = isLoop(wire)
      ? loopPoints(own as Map<Segment, Point[]>)
      : [...own.values()].sort((a, b) => a[0]!.y - b[0]!.y).flat();
    result.routes.set(edge, ends[0] === edge.from ? points : points.reverse());
    if (shared !== undefined && ends[shared] === edge.to) result.merging.add(edge);
  }
  return { ...result, width, height };
}

/** A loop is two lines down from its node, which join at the bottom. */
function loopPoints(pieces: Map<Segment, Point[]>): Point[] {
  const down = (segment?: Segment): Point[] =>
    segment ? [...pieces.get(segment)!, ...down(segment.lower.item.ports[1][0]?.segments[0])] : [];
  const [out, back] = [...pieces.keys()]
    .filter(({ upper }) => upper.end)
    .sort((segment) => (segment.upper.end === segment.wires[0]!.ends[0] ? -1 : 1));
  return [...down(out), ...down(back).reverse()];
}
