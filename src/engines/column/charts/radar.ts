/** The narrow layout of a radar chart: the names of its axes wrap, so that they take less from the sides. */
import type { RadarModel } from 'pele/lazy';
import { drawAgain } from '../draw-again.js';
import type { NarrowLayout } from '../narrow-layout.js';
import { withLineBreaks } from '../parsed-labels.js';

/** Pixels of the column for each character on a line of a name. */
const WIDTH_PER_CHARACTER = 28;

const narrowRadar: NarrowLayout = function* (request) {
  const { natural, column } = request;
  const adjust = (model: object): void => {
    for (const axis of (model as RadarModel).axes)
      axis.label = withLineBreaks(axis.label, column.width / WIDTH_PER_CHARACTER);
  };
  yield;
  const wrapped = drawAgain(request, { maxWidth: column.width, adjust });
  return wrapped && wrapped.width < natural.width ? wrapped : natural;
};

export default narrowRadar;
