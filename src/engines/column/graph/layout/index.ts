/** Lays a graph out from top to bottom within a width: in ranks where they fit, and in further rows where not. */
import type { Work } from '../../../../shared/async/slices.js';
import { levelsOf, newItem } from '../../../../shared/layout/levels.js';
import { crossings, order } from '../../../../shared/layout/order.js';
import { wiresOf } from '../../../../shared/layout/wires.js';
import { arrange } from './arrange.js';
import { branchOff, putTrunksFirst } from './branches.js';
import { rowsOf, type Rows } from './rows.js';
import { most, sum, type Arrangement, type Item, type Level, type SizedGraph, type Wire } from './types.js';
import { leastWidth, type Plan } from './widths.js';

/** What makes a layout harder to read, as pixels of height that would be as bad. */
const COSTS = {
  crossing: 50,
  passing: 4,
  missedBranch: 30,
  unevenFan: 160,
  outdented: 150,
  pixelTooWide: 10,
};
/** The usual pixels between two layers. */
const BETWEEN_LAYERS = 30;
/** Rows are filled to this share of the width. The rest lets the edges run straight. */
const FILL = 0.9;

/** Where all edges on one side of a group end at its frame, the inside has no say in their places. */
function freeEnds({ inside, ports }: Item): void {
  ports.forEach((list, side) => {
    if (!list.every(({ end }) => end)) return;
    const border = inside!.layers.at(-side)!;
    for (const port of list) {
      border.splice(border.indexOf(port.gate!), 1);
      delete port.gate;
    }
  });
}

/** About how tall a level will be. */
const heightOf = ({ layers }: Level): number =>
  sum(layers.slice(1).map((layer) => BETWEEN_LAYERS + most(layer.map(itemHeight))));

function itemHeight({ kind, inside, node, wire }: Item): number {
  if (inside) return heightOf(inside);
  return (kind === 'label' || kind === 'loop' ? wire!.edge.labelSize : node)?.height ?? 0;
}

function planOf({ nodes }: SizedGraph, wires: Wire[], rows: Rows, width: number): Plan & { cost: number } {
  const drawn = wires.filter(({ edge }) => edge.stroke || edge.label);
  const root = levelsOf(nodes, drawn, rows.layering);
  putTrunksFirst(root);
  order(root);

  const plan = { root, titles: rows.titles, branches: new Map(), cost: 0 };
  const finish = (level: Level): void => {
    plan.cost += crossings(level) * COSTS.crossing;
    const { list, missed, uneven, outdented } = branchOff(level, rows.ranks);
    plan.branches.set(level, list);
    plan.cost += missed * COSTS.missedBranch + uneven * COSTS.unevenFan + outdented * COSTS.outdented;
    for (const item of level.layers.flat()) {
      if (item.kind === 'bend') plan.cost += COSTS.passing;
      if (!item.inside) continue;
      finish(item.inside);
      freeEnds(item);
      if (rows.titles.has(item.node!)) item.inside.layers[0]!.unshift(newItem('title', { node: item.node }));
    }
  };
  finish(root);
  plan.cost += heightOf(root) + Math.max(0, leastWidth(root, plan) - width) * COSTS.pixelTooWide;
  return plan;
}

/** The result is wider than `width` only if some node, with the lines that pass it, is. */
export function* stack(graph: SizedGraph, width: number): Work<Arrangement> {
  const wires = wiresOf(graph.nodes, graph.edges, graph.isReversed);
  for (const wire of wires)
    if (wire.edge.label && wire.shared !== undefined) wire.labelGroup = wire.paths[1 - wire.shared]![1];
  let best: ReturnType<typeof planOf> | undefined;
  // Full rows are the shortest. Two abreast or one may be clearer, since a trunk can then reach each node's side.
  for (let abreast = Infinity; abreast > 0;) {
    const rows = rowsOf(graph.nodes, wires, width * FILL, abreast);
    const plan = planOf(graph, wires, rows, width);
    if (!best || plan.cost < best.cost) best = plan;
    abreast = Math.min(2, rows.mostAbreast - 1);
    yield;
  }
  return arrange(best!, width);
}
