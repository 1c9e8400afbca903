/** Where a drawing's parts lie, worked out from their attributes. */
import type { Box, Ruler } from '../../engines/legibility/ruler.js';
import { apply, matrixTo, numbersIn, type Point } from '../../shared/shapes/matrix.js';
import { boundsOf, encloses, outlineOf, pointsAlong } from '../../shared/shapes/outline.js';
import { lengthOf, styleOf } from './style.js';

/** In ems: the mean width of a letter, and how far its middle is above the baseline. */
const LETTER = { width: 0.5, middle: 0.33 };
const ANCHORS: Record<string, number> = { start: 0.5, middle: 0, end: -0.5 };

/** The middle of the line that a text or a span is on. That is all that legibility asks of a line. */
function middleOfLine(holder: Element): Point {
  const text = holder.closest('text') ?? holder;
  const at = { x: 0, y: 0 };
  for (const part of [text, ...text.querySelectorAll('tspan')]) {
    for (const axis of ['x', 'y'] as const)
      at[axis] = (lengthOf(part, axis) ?? at[axis]) + (lengthOf(part, `d${axis}`) ?? 0);
    if (part === holder) break;
  }
  const { fontSize, textAnchor, dominantBaseline } = styleOf(holder);
  const em = parseFloat(fontSize);
  return {
    x: at.x + ANCHORS[textAnchor]! * holder.textContent.length * LETTER.width * em,
    y: at.y - (/^(auto|alphabetic)$/.test(dominantBaseline) ? LETTER.middle * em : 0),
  };
}

const outlines = new WeakMap<Element, Point[][]>();

function placed(shape: Element): Point[][] {
  if (!outlines.has(shape)) {
    const matrix = matrixTo(null, shape);
    const moved = outlineOf(shape).map((line) => line.map((point) => apply(matrix, point)));
    outlines.set(shape, moved);
  }
  return outlines.get(shape)!;
}

function boxOf(element: Element): Box {
  if (element.localName !== 'svg') return boundsOf(placed(element).flat());
  const [x = 0, y = 0, width = 0, height = 0] = numbersIn(element.getAttribute('viewBox'));
  return { x, y, width, height };
}

export const ruler: Ruler = {
  styleOf,
  boxOf,
  hold: (_svg, _isSurveyed, read) => read(),
  lineOf: ({ parentElement }) =>
    boundsOf([apply(matrixTo(null, parentElement), middleOfLine(parentElement!))]),
  encloses: (shape, point) => encloses(placed(shape), point),
  pointsAlong: (shape, shares) => pointsAlong(placed(shape), shares),
};
