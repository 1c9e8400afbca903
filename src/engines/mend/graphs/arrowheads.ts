/** Pele's arrowheads have one size, which a thick line swallows. They are scaled to match the line. */
import { parsePath, pointsOf, serializePath, type Point } from '../../markup/path.js';
import { byClass, rounded, setAttributes } from '../../markup/query.js';
import { styleOf } from '../../markup/tag.js';
import type { Tag } from '../../markup/tree.js';
import type { Mend } from '../types.js';
import { pathMover, pathsOf } from './edge-paths.js';

/** Pixels. Up to the first width Pele's heads are large enough, and beyond the second they stop growing. */
const [THIN, THICKEST] = [2.5, 12];
const HEAD_LENGTH = 8;

const midpoint = ([x1, y1]: Point, [x2, y2]: Point): Point => [(x1 + x2) / 2, (y1 + y2) / 2];

/** The point that stays in place as a head grows: an arrow's tip, or the centre of a circle or a cross. */
function fixedPoint({ attributes: { d, cx, cy } }: Tag): Point {
  if (!d) return [Number(cx), Number(cy)];
  const [first, second] = pointsOf(d) as [Point, Point];
  const isCross = parsePath(d).filter(({ letter }) => letter === 'M').length > 1;
  return isCross ? midpoint(first, second) : first;
}

/** The line, with its end at this arrow moved back so that the round cap lies inside the arrow. */
function endingInside(line: string, arrow: string, width: number): string {
  const [[x, y], left, right] = pointsOf(arrow) as [Point, Point, Point];
  const [baseX, baseY] = midpoint(left, right);
  const back = Math.max(HEAD_LENGTH - 1, width * 1.3) / HEAD_LENGTH;
  const commands = parsePath(line);
  for (const { numbers } of [commands[0]!, commands.at(-1)!]) {
    const [endX, endY] = numbers.slice(-2) as Point;
    if (Math.hypot(endX - x, endY - y) < HEAD_LENGTH - 0.5)
      numbers.splice(-2, 2, x + (baseX - x) * back, y + (baseY - y) * back);
  }
  return serializePath(commands);
}

export const arrowheads: Mend = {
  name: 'arrowheads of thick lines',
  markup(svg) {
    const move = pathMover(svg);
    for (const edge of byClass(svg, 'edge')) {
      const width = Math.min(parseFloat(styleOf(edge, 'stroke-width') ?? '0'), THICKEST);
      if (!(width > THIN)) continue;
      const { line, heads } = pathsOf(edge);
      const scale = rounded(0.6 + width * 0.3);
      let d = line.attributes.d!;
      for (const head of heads) {
        if (head.attributes.d?.endsWith('Z')) d = endingInside(d, head.attributes.d, width);
        const matrix = [scale, 0, 0, scale, ...fixedPoint(head).map((at) => rounded(at * (1 - scale)))];
        setAttributes(head, { 'stroke-width': 1, transform: `matrix(${matrix.join(' ')})` });
      }
      move(line, d);
    }
  },
};
