/**
 * Puts the members of each level in rows of bounded width. A rank that fits is one row. A crowded rank
 * continues on further rows, and each of its nodes is then followed by what hangs from it, so that few
 * edges have to pass any row.
 */
import type { Size } from '../../../../shared/geometry.js';
import type { Layering } from '../../../../shared/layout/levels.js';
import { ranksOf, type Arc } from '../../../../shared/layout/ranks.js';
import { arcsAmong, isLoop, membersOf } from '../../../../shared/layout/wires.js';
import { GAPS, most, paddingOf, sum, type SizedNode, type Wire } from './types.js';

export interface Rows {
  layering: Layering;
  /** The rank that each node would have in a column of unlimited width. */
  ranks: Map<SizedNode, number>;
  titles: Map<SizedNode, Size>;
  /** The most nodes in any row of a crowded rank. */
  mostAbreast: number;
}

/** The part of a wire that lies in one level. An end is the index of a member, or none for the border. */
interface Stretch {
  wire: Wire;
  upper?: number;
  lower?: number;
  /** Whether the wire's label or loop belongs in this level. */
  holdsLabel: boolean;
}

/** Edges enter a group beside its title, which wraps at this width to leave them near the middle. */
const TITLE_BESIDE_EDGES = 190;
/** A branch this many rows long waits for its shorter siblings, whose edges would otherwise all pass it. */
const LONG_BRANCH = 3;

function stretchesIn(members: SizedNode[], wires: Wire[]): Stretch[] {
  const indexes = new Map(members.map((node, i) => [node, i]));
  return wires.flatMap((wire): Stretch | [] => {
    const [upper, lower] = wire.paths.map((path) => indexes.get(path.find((node) => indexes.has(node))!));
    if (upper === undefined && lower === undefined) return [];
    const holdsLabel = wire.labelGroup
      ? members[0]!.parent === wire.labelGroup.id
      : wire.paths.some((path) => indexes.has(path.at(-1)!));
    return { wire, upper, lower, holdsLabel };
  });
}

/** An order in which every arc points forwards, and each branch is finished before the next begins. */
function depthFirst(above: number[][], below: number[][], ranks: number[]): number[] {
  const lengths: number[] = [];
  for (const node of [...ranks.keys()].sort((a, b) => ranks[b]! - ranks[a]!))
    lengths[node] = 1 + most(below[node]!.map((child) => lengths[child]!));
  const isLong = (node: number): number => +(lengths[node]! > LONG_BRANCH);

  const done = new Set<number>();
  function visit(node: number): void {
    const missing = above[node]!.filter((parent) => !done.has(parent));
    // A parent that has none of its own comes just before its first child.
    if (done.has(node) || missing.some((parent) => above[parent]!.length)) return;
    for (const each of [...missing, node]) done.add(each);
    for (const each of [node, ...missing])
      [...below[each]!].sort((a, b) => isLong(a) - isLong(b)).forEach(visit);
  }
  for (const node of ranks.keys()) if (!above[node]!.length) visit(node);
  return [...done];
}

/** For each node, the width that it and all that hangs from it would take in each rank. */
function branchWidths(order: number[], above: number[][], ranks: number[], widths: number[]): number[][] {
  const places = new Map(order.map((node, place) => [node, place]));
  const branches = ranks.map((): number[] => []);
  for (const node of [...order].reverse()) {
    const branch = branches[node]!;
    branch[ranks[node]!] = widths[node]! + GAPS.nodes;
    // Where branches join, what follows hangs from the last of them.
    const parent =
      above[node]!.length && branches[order[most(above[node]!.map((each) => places.get(each)!))]!];
    if (parent) branch.forEach((width, rank) => (parent[rank] = (parent[rank] ?? 0) + width));
  }
  return branches;
}

/** `abreast` limits the nodes in each row of a crowded rank. */
export function rowsOf(nodes: SizedNode[], wires: Wire[], fullWidth: number, abreast: number): Rows {
  const rows: Rows = { layering: new Map(), ranks: new Map(), titles: new Map(), mostAbreast: 0 };
  const levels = membersOf(nodes);

  /** Returns the width that the group takes. */
  function fillGroup(group: SizedNode, available: number): number {
    const inner = available - 2 * paddingOf(group);
    const entering = wires.filter(({ paths }) => paths[1].indexOf(group) > 0);
    const gates = new Set(entering.map(({ net }) => net)).size * GAPS.lines;
    const title = group.titleSize?.(gates ? Math.min(inner - gates, TITLE_BESIDE_EDGES) : inner);
    if (title) rows.titles.set(group, title);
    const content = levels.has(group) ? fill(levels.get(group)!, inner) : 0;
    return Math.max(content, (title?.width ?? 0) + gates) + 2 * paddingOf(group);
  }

  /** Returns the width of the widest row. */
  function fill(members: SizedNode[], available: number): number {
    const arcs: Arc[] = [...arcsAmong(members, wires).values()];
    const ranks = ranksOf(
      members.map(() => 1),
      arcs,
    );
    const neighbours = (end: 0 | 1): number[][] =>
      members.map((_, node) => [...new Set(arcs.flatMap((arc) => (arc[1 - end] === node ? arc[end] : [])))]);
    const [above, below] = [neighbours(0), neighbours(1)];
    const order = depthFirst(above, below, ranks);
    const stretches = stretchesIn(members, wires).filter(({ wire }) => wire.edge.stroke || wire.edge.label);
    const placed = new Set<number | undefined>([undefined]);

    /** The width of the lines that come from `from` and pass a row. */
    const passing = (row: number[], from = placed): number => {
      const open = stretches.filter(
        ({ upper, lower }) => from.has(upper) && (lower === undefined || !from.has(lower)),
      );
      const lines = new Set(open.flatMap(({ lower, wire }) => (row.includes(lower!) ? [] : [wire.net])));
      return lines.size && lines.size * GAPS.lines + GAPS.nodes;
    };
    const widths = members.map((node, i) => {
      if (!node.group) return node.width;
      const earlier = new Set([undefined, ...order.slice(0, order.indexOf(i))]);
      return fillGroup(node, available - passing([i], earlier));
    });
    // A node leaves space for the label of the edge that leads to it, so that the labels of a row make one row too.
    const withLabels = widths.map((width, node) => {
      const entering = stretches.filter(({ lower, holdsLabel }) => lower === node && holdsLabel);
      return Math.max(width, entering.length === 1 ? (entering[0]!.wire.edge.labelSize?.width ?? 0) : 0);
    });
    const branches = branchWidths(order, above, ranks, withLabels);
    /** Whether the nodes fit side by side, and their branches too. One branch alone may be crowded further down. */
    const fits = (row: number[]): boolean => {
      const free = available - passing(row) + GAPS.nodes;
      return branches[row.at(-1)!]!.every((width, rank) => {
        const total = sum(row.map((node) => branches[node]![rank] ?? 0));
        return total === width || total <= free;
      });
    };

    let [layer, widest] = [0, 0];
    let labelled = stretches.filter(
      ({ wire, holdsLabel }) => holdsLabel && (wire.edge.label || isLoop(wire)),
    );
    /** A label stands on the part of its edge that no other shares: above its lower end, or else below its upper one. */
    function addLabelsBefore(row: number[]): void {
      const isDue = ({ wire, upper, lower }: Stretch): boolean =>
        wire.shared === 0 ? row.includes(lower!) : placed.has(upper);
      const lines = passing([]);
      let taken = Infinity;
      for (const { wire } of labelled.filter(isDue)) {
        const width = Math.max(wire.edge.labelSize?.width ?? 0, GAPS.ports) + GAPS.labels;
        if (taken + width > available) [layer, taken] = [layer + 1, Math.max(0, lines - GAPS.nodes)];
        rows.layering.set(wire, layer);
        widest = Math.max(widest, (taken += width - GAPS.lines));
      }
      labelled = labelled.filter((stretch) => !isDue(stretch));
    }

    const trunks = members.map(
      (_, node) => stretches.find(({ lower, wire }) => lower === node && wire.shared === 0)?.wire.net,
    );
    const siblingsOf = (node: number): number[] =>
      order.filter((each) => trunks[node] && trunks[each] === trunks[node]);
    const crowded = new Set<number>();
    for (let waiting = order; waiting.length; waiting = waiting.filter((node) => !placed.has(node))) {
      const rank = ranks[waiting[0]!]!;
      const ready = waiting.filter(
        (node) => ranks[node] === rank && above[node]!.every((each) => placed.has(each)),
      );
      let count = 1;
      while (count < ready.length && fits(ready.slice(0, count + 1))) count++;
      if (count < ready.length) crowded.add(rank);
      if (crowded.has(rank)) count = Math.min(count, abreast);
      // Siblings that do not all fit in the row share it with no cousins, whose trunk would have to cross theirs.
      const isWhole = (node: number): boolean =>
        siblingsOf(node).every((each) => ranks[each] !== rank || ready.slice(0, count).includes(each));
      const mixed = ready.findIndex(
        (node) => trunks[node] !== trunks[ready[0]!] && !(isWhole(node) && isWhole(ready[0]!)),
      );
      const row = ready.slice(0, crowded.has(rank) && mixed > 0 ? Math.min(count, mixed) : count);
      if (crowded.has(rank)) rows.mostAbreast = Math.max(rows.mostAbreast, row.length);

      addLabelsBefore(row);
      widest = Math.max(
        widest,
        sum(row.map((node) => widths[node]! + GAPS.nodes)) - GAPS.nodes + passing(row),
      );
      layer++;
      for (const node of row) {
        placed.add(node);
        rows.layering.set(members[node]!, layer);
        rows.ranks.set(members[node]!, rank);
      }
    }
    addLabelsBefore([]);
    return widest;
  }

  fill(levels.get(undefined)!, fullWidth);
  return rows;
}
