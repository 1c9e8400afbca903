import { textOf } from '../../shared/text.js';
import type { Drawing } from '../../shared/types.js';
import { labelsOf } from '../dom/labels.js';
import { distance, type Point } from './geometry.js';
import type { Viewport } from './viewport.js';

/** A place in a diagram, which can be found in any layout of it. */
export type Place = (drawing: Drawing) => Point;

/** A label's text without its spaces, since another layout breaks the lines elsewhere. */
const lettersOf = (label: Element): string => textOf(label).replace(/\s/g, '');
const labelsReading = ({ svg }: Drawing, letters: string): Element[] =>
  labelsOf(svg).filter((label) => lettersOf(label) === letters);

/**
 * The place at a point of the stage. In another layout it is the label that was nearest to the point or,
 * if that label is gone, the same share of the way across the drawing.
 */
export function placeAt(onStage: Point, first: Drawing, viewport: Viewport): Place {
  const point = viewport.toDrawing(onStage);
  const [nearest] = labelsOf(first.svg)
    .map((label) => ({ label, away: distance(viewport.boxOf(label), point) }))
    .sort((a, b) => a.away - b.away);
  const letters = nearest ? lettersOf(nearest.label) : '';
  const index = nearest ? labelsReading(first, letters).indexOf(nearest.label) : -1;
  return (drawing) => {
    const isSameLayout = drawing.width === first.width && drawing.height === first.height;
    const label = !isSameLayout && labelsReading(drawing, letters)[index];
    return label
      ? viewport.boxOf(label)
      : { x: (point.x * drawing.width) / first.width, y: (point.y * drawing.height) / first.height };
  };
}
