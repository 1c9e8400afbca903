/** Routes the segments between two layers. Each bundle that has to move sideways gets a track to do so on. */
import type { Segment } from './levels.js';

/** Places across the level at which lines come from above, and go on below. */
interface Bundle {
  uppers: number[];
  lowers: number[];
  track: number;
}

/** A segment's sideways moves: on which track, and to which place. */
export type Route = [track: number, to: number][];

const spanOf = ({ uppers, lowers }: Bundle): [number, number] => [
  Math.min(...uppers, ...lowers),
  Math.max(...uppers, ...lowers),
];

/** Otherwise the two would run along each other. */
const mustPrecede = (a: Bundle, b: Bundle): boolean =>
  a !== b && a.uppers.some((at) => b.lowers.includes(at));

function bundlesOf(segments: Segment[]): Map<Segment, Bundle[]> {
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

export function routesOf(segments: Segment[]): { routes: Map<Segment, Route>; tracks: number } {
  const bundles = bundlesOf(segments);
  const all = [...new Set([...bundles.values()].flat())];
  const taken = new Set(all.flatMap(({ uppers, lowers }) => [...uppers, ...lowers]));
  const spans = new Map(all.map((bundle) => [bundle, spanOf(bundle)]));
  let waiting = all.filter((bundle) => spans.get(bundle)![0] < spans.get(bundle)![1]);
  const placed: Bundle[] = [];
  const within = (places: number[], bundle: Bundle): number =>
    places.filter((at) => at >= spans.get(bundle)![0] && at <= spans.get(bundle)![1]).length;
  const crossings = (first: Bundle, second: Bundle): number =>
    within(second.uppers, first) + within(first.lowers, second);
  const regret = (a: Bundle): number =>
    waiting.reduce(
      (sum, b) => sum + (mustPrecede(b, a) ? Infinity : Math.max(0, crossings(a, b) - crossings(b, a))),
      0,
    );

  while (waiting.length) {
    let [next, least] = [waiting[0]!, Infinity];
    for (const bundle of waiting) {
      const cost = regret(bundle);
      if (cost < least) [next, least] = [bundle, cost];
      if (!least) break;
    }
    waiting = waiting.filter((bundle) => bundle !== next);
    if (least === Infinity) {
      // Bundles that swap places each have to go first. One steps aside to a free place, and goes on later.
      let free = spans.get(next)![0];
      while (taken.has(free)) free++;
      taken.add(free);
      const rest = { uppers: [free], lowers: next.lowers, track: -1 };
      next.lowers = [free];
      spans.set(next, spanOf(next)).set(rest, spanOf(rest));
      for (const list of bundles.values()) if (list.at(-1) === next) list.push(rest);
      waiting.push(rest);
    }
    const [from, to] = spans.get(next)!;
    const met = placed.filter((other) => spans.get(other)![0] <= to + 1 && from <= spans.get(other)![1] + 1);
    next.track = Math.max(-1, ...met.map(({ track }) => track)) + 1;
    placed.push(next);
  }

  const routeOf = ({ lower }: Segment, list: Bundle[]): Route =>
    list
      .filter(({ track }) => track >= 0)
      .map((bundle) => [bundle.track, bundle === list.at(-1) ? lower.at : bundle.lowers[0]!]);
  return {
    routes: new Map([...bundles].map(([segment, list]) => [segment, routeOf(segment, list)])),
    tracks: Math.max(-1, ...placed.map(({ track }) => track)) + 1,
  };
}
