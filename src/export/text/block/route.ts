/** Finds an edge's way between blocks that have fixed places. */
import { DOWN, LEFT, RIGHT, UP } from '../cells/glyphs.js';
import type { Grid, Point } from '../cells/grid.js';

export interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}

const STEPS: Point[] = [[0, -1], [1, 0], [0, 1], [-1, 0]]; // prettier-ignore
/** A row is about twice as high as a column is wide. */
const COSTS = { column: 1, row: 2, turn: 8, crossing: 8, touching: 1 };

/** The cells of an area's border that a line may leave from, each with its way out and its distance from the middle. */
function doorsOf({ x, y, width, height }: Area): [Point, way: number, cost: number][] {
  const doors: [Point, number, number][] = [];
  for (let i = 2; i < width - 2; i++) {
    const cost = Math.ceil(Math.abs(i - (width >> 1)) / 2);
    doors.push([[x + i, y], 0, cost], [[x + i, y + height - 1], 2, cost]);
  }
  for (let i = 1; i < height - 1; i++) {
    const cost = Math.abs(i - ((height - 1) >> 1));
    doors.push([[x, y + i], 3, cost], [[x + width - 1, y + i], 1, cost]);
  }
  return doors;
}

/**
 * Every cell of the cheapest way from one border to the other, within `bounds`. It turns only in empty
 * cells, and crosses lines and frames only at right angles.
 */
export function route(grid: Grid, from: Area, to: Area, bounds: Area): Point[] | undefined {
  interface State {
    at: Point;
    way: number;
    before?: State;
    isDone?: boolean;
  }
  const keyOf = ([x, y]: Point, way: number): number =>
    ((y - bounds.y) * bounds.width + x - bounds.x) * 4 + way;
  // A loop leaves on the right and comes back at the top, so that it cannot run into itself.
  const doors = (area: Area, only: number): ReturnType<typeof doorsOf> =>
    doorsOf(area).filter(([, way]) => from !== to || way === only);
  const goals = new Map(doors(to, 0).map(([at, way, cost]) => [keyOf(at, (way + 2) % 4), cost]));
  const byCost: State[][] = [];
  const push = (cost: number, state: State): unknown => (byCost[cost] ??= []).push(state);
  for (const [at, way, cost] of doors(from, 1)) push(cost, { at, way });
  const seen = new Set<number>();

  for (let cost = 0; cost < byCost.length; cost++) {
    for (const state of byCost[cost] ?? []) {
      if (state.isDone) {
        const cells: Point[] = [];
        for (let step: State | undefined = state; step; step = step.before) cells.push(step.at);
        return cells.reverse();
      }
      if (seen.has(keyOf(state.at, state.way))) continue;
      seen.add(keyOf(state.at, state.way));
      // The cell next to each box is kept straight and clear, for a mark.
      const isFree = !grid.at(...state.at) && !!state.before?.before;
      STEPS.forEach(([dx, dy], way) => {
        if (way !== state.way && (!isFree || (way - state.way) % 2 === 0)) return;
        const at: Point = [state.at[0] + dx, state.at[1] + dy];
        const [x, y] = [at[0] - bounds.x, at[1] - bounds.y];
        if (x < 0 || y < 0 || x >= bounds.width || y >= bounds.height) return;
        const next = cost + (dx ? COSTS.column : COSTS.row) + (way === state.way ? 0 : COSTS.turn);
        const goal = goals.get(keyOf(at, way));
        if (goal !== undefined && isFree && way === state.way)
          push(next + goal, { at, way, before: state, isDone: true });
        const cell = grid.at(...at);
        const isCrossing =
          state.before && cell?.tone !== 'accent' && cell?.arms === (dx ? UP | DOWN : LEFT | RIGHT);
        const isTouching = grid.at(at[0] + dy, at[1] + dx) ?? grid.at(at[0] - dy, at[1] - dx);
        if (!cell || isCrossing)
          push(next + (cell ? COSTS.crossing : isTouching ? COSTS.touching : 0), { at, way, before: state });
      });
    }
  }
  return undefined;
}
