/** How wide the items of a level are, and how near to each other they may stand. All are whole pixels. */
import type { Size } from '../../../../shared/geometry.js';
import type { Branch } from './branches.js';
import { GAPS, most, paddingOf, sum, type Item, type Level, type Port, type SizedNode } from './types.js';

/** An ordered graph, with what is needed to measure it. */
export interface Plan {
  root: Level;
  titles: Map<SizedNode, Size>;
  branches: Map<Level, Branch[]>;
}

/** The length of a branch, less its mark. */
const BRANCH = 15;

/** Even, so that the middle is a whole pixel too. */
export const even = (width: number): number => 2 * Math.ceil(width / 2);

/** From a port to the next. Its cardinality stands between them. */
export const pitchOf = ({ end }: Port): number =>
  even(Math.max(GAPS.ports, end?.countSize ? end.countSize.width + 2 * GAPS.text + 2 : 0));

/** From the first port of a side to the last. */
export const spanOf = (ports: Port[]): number => sum(ports.slice(0, -1).map(pitchOf));

/** The width of an item that holds no level. A node with more edges than it has space for takes theirs. */
export function ownWidth({ kind, node, wire, ports }: Item, { titles }: Plan): number {
  if (kind === 'bend' || kind === 'gate') return 0;
  if (kind === 'title') return even(titles.get(node!)!.width);
  const width = !node
    ? (wire!.edge.labelSize?.width ?? 0)
    : node.group
      ? (titles.get(node)?.width ?? GAPS.nodes) + 2 * GAPS.padding
      : node.width;
  return even(Math.max(width, ...ports.map(spanOf)));
}

export function gapBetween(a: Item, b: Item, branches: Branch[]): number {
  const branch = branches.find(
    ({ trunk, node }) => (trunk === a && node === b) || (trunk === b && node === a),
  );
  if (branch) return BRANCH + Math.ceil(branch.wire.ends[1 - branch.wire.shared!]!.reach);
  const nodes = +(a.kind === 'node') + +(b.kind === 'node');
  if (nodes) return nodes === 2 ? GAPS.nodes : GAPS.passing;
  // A gate with an end is where an edge meets its group, and needs space for its mark.
  if (a.kind === 'gate') return GAPS.ports;
  if (a.kind !== 'bend' && b.kind !== 'bend' && a.kind !== 'title') return GAPS.labels;
  return a.kind === 'bend' && b.kind === 'bend' ? GAPS.lines : GAPS.text;
}

/** The width of a layer whose items stand as close as they may. */
export const packedWidth = (layer: Item[], widthOf: (item: Item) => number, branches: Branch[]): number =>
  sum(layer.map((item, i) => widthOf(item) + (i ? gapBetween(layer[i - 1]!, item, branches) : 0)));

export const leastWidthOf = (item: Item, plan: Plan): number =>
  item.inside ? leastWidth(item.inside, plan) + 2 * paddingOf(item.node!) : ownWidth(item, plan);

export const leastWidth = (level: Level, plan: Plan): number =>
  most(
    level.layers.map((layer) =>
      packedWidth(layer, (item) => leastWidthOf(item, plan), plan.branches.get(level)!),
    ),
  );
