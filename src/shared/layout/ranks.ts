/** Puts nodes in ranks, so that as many edges as can point one way, and are short. */
import { Simplex } from './simplex.js';

export type Arc = [from: number, to: number];

/** An order in which an arc points back only if it closes a cycle, as met from the first node. */
export function forwardOrder(count: number, arcs: Arc[]): number[] {
  const nodes = Array.from({ length: count }, (_, node) => node);
  const next = nodes.map((): number[] => []);
  for (const [from, to] of arcs) next[from]!.push(to);
  const targets = new Set(arcs.map(([, to]) => to));
  const seen = new Set<number>();
  const finished: number[] = [];
  for (const start of [...nodes.filter((node) => !targets.has(node)), ...nodes]) {
    const stack = seen.has(start) ? [] : [start];
    while (stack.length) {
      seen.add(stack.at(-1)!);
      const unseen = next[stack.at(-1)!]!.find((node) => !seen.has(node));
      if (unseen === undefined) finished.push(stack.pop()!);
      else stack.push(unseen);
    }
  }
  return finished.reverse();
}

/** `sizes` says how many of the `abreast` places in a rank each node takes. */
export function ranksOf(sizes: number[], arcs: Arc[], abreast = Infinity): number[] {
  const place = new Map(forwardOrder(sizes.length, arcs).map((node, i) => [node, i]));
  const simplex = new Simplex();
  const variables = sizes.map(() => simplex.variable());
  const above = sizes.map((): number[] => []);
  for (const arc of arcs) {
    const [upper, lower] = [...arc].sort((a, b) => place.get(a)! - place.get(b)!) as Arc;
    simplex.apart(variables[upper]!, variables[lower]!, 1, 1);
    above[lower]!.push(upper);
  }
  const ranks = simplex.solve().slice(1);

  const taken: number[] = [];
  for (const node of [...ranks.keys()].sort((a, b) => ranks[a]! - ranks[b]!)) {
    let rank = Math.max(ranks[node]!, ...above[node]!.map((upper) => ranks[upper]! + 1));
    while (taken[rank] && taken[rank]! + sizes[node]! > abreast) rank++;
    taken[rank] = (taken[rank] ?? 0) + sizes[node]!;
    ranks[node] = rank;
  }
  return ranks;
}
