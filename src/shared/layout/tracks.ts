/** Routes the segments between two layers. Each bundle that has to move sideways gets a track to do so on. */
import type { Segment } from './levels.js';

/** Places across the level at which lines come from above, and go on below. */
interface Bundle {
  uppers: number[];
  lowers: number[];
  track: number;
}

export interface Route {
  /** The segment's sideways moves: on which track, and to which place. */
  moves: [track: number, to: number][];
  /** The same for segments that share a port, and so join. */
  net: object;
}

const spanOf = ({ uppers, lowers }: Bundle): [number, number] => [
  Math.min(...uppers, ...lowers),
  Math.max(...uppers, ...lowers),
];

function bundlesOf<S extends Segment>(segments: S[]): Map<S, Bundle[]> {
  const byPort = new Map<object, Bundle>();
  return new Map(
    segments.map((segment) => {
      const { upper, lower } = segment;
      const bundle = byPort.get(upper) ?? byPort.get(lower) ?? { uppers: [], lowers: [], track: -1 };
      if (!byPort.has(upper)) bundle.uppers.push(upper.at);
      if (!byPort.has(lower)) bundle.lowers.push(lower.at);
      byPort.set(upper, bundle).set(lower, bundle);
      return [segment, [bundle]];
    }),
  );
}

/** Lines that are nearer to each other than `clearance` would look like one. */
export function routesOf<S extends Segment>(
  segments: S[],
  clearance = 1,
): { routes: Map<S, Route>; tracks: number } {
  const isNear = (places: number[], at: number): boolean =>
    places.some((other) => Math.abs(other - at) < clearance);
  /** Otherwise the two would run along each other. */
  const mustPrecede = (a: Bundle, b: Bundle): boolean =>
    a !== b && a.uppers.some((at) => isNear(b.lowers, at));
  const bundles = bundlesOf(segments);
  const all = [...new Set([...bundles.values()].flat())];
  const taken = all.flatMap(({ uppers, lowers }) => [...uppers, ...lowers]);
  const spans = new Map(all.map((bundle) => [bundle, spanOf(bundle)]));
  let waiting = all.filter((bundle) => spans.get(bundle)![0] < spans.get(bundle)![1]);
  const placed: Bundle[] = [];
  const within = (places: number[], bundle: Bundle): number =>
    places.filter((at) => at >= spans.get(bundle)![0] && at <= spans.get(bundle)![1]).length;
  const crossings = (first: Bundle, second: Bundle): number =>
    within(second.uppers, first) + within(first.lowers, second);
  const overlap = (a: Bundle, b: Bundle): boolean =>
    spans.get(a)![0] <= spans.get(b)![1] + clearance && spans.get(b)![0] <= spans.get(a)![1] + clearance;
  /** How many needless crossings it would cause by going first; or any number above `enough`. */
  const regret = (a: Bundle, enough: number): number => {
    let sum = 0;
    for (const b of waiting) {
      if (overlap(a, b)) sum += mustPrecede(b, a) ? Infinity : Math.max(0, crossings(a, b) - crossings(b, a));
      if (sum >= enough) break;
    }
    return sum;
  };

  while (waiting.length) {
    let [next, least] = [waiting[0]!, Infinity];
    for (const bundle of waiting) {
      const cost = regret(bundle, least);
      if (cost < least) [next, least] = [bundle, cost];
      if (!least) break;
    }
    waiting = waiting.filter((bundle) => bundle !== next);
    if (least === Infinity) {
      // Bundles that swap places each have to go first. One steps aside to a free place, and goes on later.
      let free = spans.get(next)![0];
      while (isNear(taken, free)) free++;
      taken.push(free);
      const rest = { uppers: [free], lowers: next.lowers, track: -1 };
      next.lowers = [free];
      spans.set(next, spanOf(next)).set(rest, spanOf(rest));
      for (const list of bundles.values()) if (list.at(-1) === next) list.push(rest);
      waiting.push(rest);
    }
    const met = placed.filter((other) => overlap(other, next));
    next.track = Math.max(-1, ...met.map(({ track }) => track)) + 1;
    placed.push(next);
  }

  const movesOf = ({ lower }: Segment, list: Bundle[]): Route['moves'] =>
    list
      .filter(({ track }) => track >= 0)
      .map((bundle) => [bundle.track, bundle === list.at(-1) ? lower.at : bundle.lowers[0]!]);
  return {
    routes: new Map(
      [...bundles].map(([segment, list]) => [segment, { moves: movesOf(segment, list), net: list[0]! }]),
    ),
    tracks: Math.max(-1, ...placed.map(({ track }) => track)) + 1,
  };
}
