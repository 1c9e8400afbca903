import { PAINT } from '../../markup/paints.js';
import { byClass, setAttributes } from '../../markup/query.js';
import { asEntity } from '../statements.js';
import type { Mend } from '../types.js';
import { reviewDates } from './gantt-dates.js';
import { replaceTasks } from './gantt-tasks.js';

/** Both engines end a task's name at its first colon, and read the rest of `Step 2: build :b, 5d` as its id. */
export const ganttNames: Mend = {
  name: 'colons in the names of tasks',
  common: (text, { type }) =>
    type.name === 'gantt'
      ? replaceTasks(text, ({ name, data, rest }) => `${name.replace(/:/g, asEntity)}:${data}${rest}`)
      : text,
};

export const ganttDates: Mend = {
  name: 'gantt dates',
  gaps: ({ type, text }) => (type.name === 'gantt' ? reviewDates(text).gaps : []),
  common: (text, { type }) => (type.name === 'gantt' ? reviewDates(text).text : text),
};

/** Pele gives excluded days the colour of the section's band on which they lie, so they cannot be seen. */
export const excludedDays: Mend = {
  name: 'excluded days',
  markup(svg) {
    for (const days of byClass(svg, 'excluded'))
      setAttributes(days, { fill: PAINT.text, 'fill-opacity': 0.1 });
  },
};
