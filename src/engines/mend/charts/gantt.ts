import type { Mend } from '../types.js';
import { reviewDates } from './gantt-dates.js';

export default {
  gaps: ({ type, text }) => (type.name === 'gantt' ? reviewDates(text).gaps : []),

  common: (text, { type }) => (type.name === 'gantt' ? reviewDates(text).text : text),

  // Excluded days have the colour of a section's band, and lie on it.
  markup: (svg) =>
    svg.replace('"pele-excluded" fill="var(--_a)"', '"pele-excluded" fill="var(--_fg)" fill-opacity="0.1"'),
} satisfies Mend;
