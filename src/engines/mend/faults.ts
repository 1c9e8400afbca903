/** The mends for faults in one type or one script. They are small, so they are fetched as one. */
import { excludedDays, ganttDates } from './charts/gantt.js';
import { pieColors } from './charts/pie.js';
import { sharedEnds } from './graphs/shared-ends.js';
import { direction } from './labels/direction.js';
import { generics } from './labels/generics.js';

export default [generics, sharedEnds, ganttDates, excludedDays, pieColors, direction];
