import { textOf } from '../../shared/text.js';
import type { Drawing } from '../../shared/types.js';
import { labelsOf } from '../dom/labels.js';
import { distance, type Point } from './geometry.js';
import type { Viewport } from './viewport.js';

/** A place in a diagram, which can be found in any layout of it. */
export type Spot = (drawing: Drawing) => Point;

/** Lines break elsewhere in another layout. */
const lettersOf = (label: Element): string => textOf(label).replace(/\s/g, '');
const reading = ({ svg }: Drawing, letters: string): Element[] =>
  labelsOf(svg).filter((label) => lettersOf(label) === letters);

/** A point of the stage. In another layout it is the label that was nearest, or else the same share of the way across. */
export function spotAt(onStage: Point, first: Drawing, viewport: Viewport): Spot {
  const { shown, scale } = viewport;
  const point = { x: (onStage.x - shown.x) / scale, y: (onStage.y - shown.y) / scale };
  const [nearest] = labelsOf(first.svg)
    .map((label) => ({ label, away: distance(viewport.boxOf(label), point) }))
    .sort((a, b) => a.away - b.away);
  const letters = nearest ? lettersOf(nearest.label) : '';
  const index = nearest ? reading(first, letters).indexOf(nearest.label) : -1;
  return (drawing) => {
    const label = drawing !== first && reading(drawing, letters)[index];
    return label
      ? viewport.boxOf(label)
      : { x: (point.x * drawing.width) / first.width, y: (point.y * drawing.height) / first.height };
  };
}
