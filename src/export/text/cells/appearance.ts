/** How the model's shapes and marks look as text, which has far fewer of each. */
import type { DiagramNode, Mark } from '../../../shared/model/diagram.js';
import type { MarkName, Stroke, SymbolName } from './glyphs.js';

export function strokeOf({ shape, kind }: DiagramNode): Stroke {
  if (kind === 'note') return 'note';
  return shape === 'box' ? 'solid' : shape === 'diamond' || shape === 'hexagon' ? 'slanted' : 'round';
}

/** What is drawn in place of a label. */
export function symbolOf({ shape, kind }: DiagramNode): SymbolName | undefined {
  return kind === 'start' || kind === 'end' ? kind : shape === 'bar' ? 'bar' : undefined;
}

/** The ends in an ER diagram have no glyphs. Their cardinalities are written out instead. */
const MARKS: Partial<Record<Mark, MarkName>> = {
  arrow: 'arrow',
  'open-arrow': 'open',
  circle: 'circle',
  cross: 'cross',
  triangle: 'triangle',
  diamond: 'diamond',
  'hollow-diamond': 'hollow',
  'top-half': 'arrow',
  'bottom-half': 'arrow',
  'top-stroke': 'arrow',
  'bottom-stroke': 'arrow',
};

export const markOf = (mark?: Mark): MarkName | undefined => mark && MARKS[mark];
