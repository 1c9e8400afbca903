/** The `d` of a path as a list of commands, whatever separates its numbers. */
import { numbersIn, rounded } from './query.js';

export interface PathCommand {
  /** Such as `M`, `L` or `C`. Pele's edges and arrowheads have only capitals, which are absolute. */
  letter: string;
  numbers: number[];
}

export type Point = [x: number, y: number];

export function parsePath(d = ''): PathCommand[] {
  return [...d.matchAll(/([a-df-z])([^a-df-z]*)/gi)].map(([, letter, list]) => ({
    letter: letter!,
    numbers: numbersIn(list),
  }));
}

/** Writes `x,y` for each pair of numbers, as Pele does. */
export function serializePath(commands: PathCommand[]): string {
  const separated = (number: number, i: number): string => (i ? (i % 2 ? ',' : ' ') : '') + rounded(number);
  return commands.map(({ letter, numbers }) => letter + numbers.map(separated).join('')).join('');
}

/** The ends and control points of a path whose commands all take points: `M`, `L`, `C`, `Q` and `Z`. */
export function pointsOf(d?: string): Point[] {
  const numbers = numbersIn(d);
  return numbers.flatMap((x, i): Point[] => (i % 2 ? [] : [[x, numbers[i + 1]!]]));
}

/** Such a path with the same commands, through other points. */
export function withPoints(d: string, points: Point[]): string {
  const rest = points.flat();
  return serializePath(
    parsePath(d).map(({ letter, numbers }) => ({ letter, numbers: rest.splice(0, numbers.length) })),
  );
}
