/**
 * Pele leads every edge to the middle of a side of a state that has a note beside it. One that
 * leaves where another arrives then looks two-way, so their ends are spread along that side.
 */
import { pointsOf, withPoints, type Point } from '../../markup/path.js';
import { byClass } from '../../markup/query.js';
import type { Mend } from '../types.js';
import { pathMover, pathsOf } from './edge-paths.js';

/** Pixels: the largest distance between two ends, and between an end and the middle of the side. */
const [APART, REACH] = [14, 16];

interface End {
  /** The line's points, from this end on, and the arrowhead's if it is here. */
  line: Point[];
  head: Point[];
}

const tipOf = ({ head, line }: End): Point => head[0] ?? line[0]!;
const isSame = (a: number, b: number): boolean => Math.abs(a - b) < 0.5;

function spread(ends: End[]): void {
  const [tip, , base] = ends.find(({ head }) => head.length)!.head as [Point, Point, Point];
  const across = Math.abs(tip[0] - base[0]) > Math.abs(tip[1] - base[1]) ? 1 : 0;
  const middle = tip[across];
  // In the order in which they turn away, the earliest outermost, so that they do not cross.
  const runs = ends
    .map(({ line, head }) => {
      const turn = line.findIndex((point) => !isSame(point[across], middle));
      const away = line[turn];
      const lean = away
        ? Math.sign(away[across] - middle) / Math.abs(away[1 - across]! - tip[1 - across]!)
        : 0;
      return { points: [...head, ...(away ? line.slice(0, turn) : line)], lean };
    })
    .sort((a, b) => a.lean - b.lean);
  // A straight edge stays as it is, unless there are two.
  const straight = runs.filter(({ lean }) => !lean);
  const pivot = straight.length === 1 ? runs.indexOf(straight[0]!) : (runs.length - 1) / 2;
  const step = Math.min(APART, REACH / Math.max(pivot, runs.length - 1 - pivot));
  runs.forEach(({ points }, i) => points.forEach((point) => (point[across] += (i - pivot) * step)));
}

export const sharedEnds: Mend = {
  name: 'edges of a state with a note',
  markup(svg, _, { type, body }) {
    if (type.name !== 'state' || !/note/i.test(body)) return;
    const edges = byClass(svg, 'transition')
      .map(pathsOf)
      .filter(({ heads }) => heads.length)
      .map(({ line, heads }) =>
        [line, heads[0]!].map((path) => ({ path, points: pointsOf(path.attributes.d) })),
      );
    const ends = edges.flatMap(([line, head]): End[] => [
      { line: line!.points, head: [] },
      { line: [...line!.points].reverse(), head: head!.points },
    ]);
    for (const meeting of groupsOf(ends)) {
      // Spreading one end of a straight edge has moved its other end too.
      for (const still of groupsOf(meeting)) spread(still);
    }
    const move = pathMover(svg);
    for (const { path, points } of edges.flat()) move(path, withPoints(path.attributes.d!, points));
  },
};

/** The ends that share a point at which one edge leaves and another arrives. */
function groupsOf(ends: End[]): End[][] {
  const groups = new Map<string, End[]>();
  for (const end of ends) {
    const key = tipOf(end).map(Math.round).join();
    if (!groups.get(key)?.push(end)) groups.set(key, [end]);
  }
  return [...groups.values()].filter((group) => new Set(group.map(({ head }) => head.length)).size > 1);
}
