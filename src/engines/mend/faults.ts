/** The mends for faults in one type of diagram. They are small, so they are fetched as one. */
import { excludedDays, ganttDates, ganttNames } from './charts/gantt.js';
import { pieColors } from './charts/pie.js';
import { smallSlices } from './charts/small-slices.js';
import { nestedGroups } from './graphs/nested-groups.js';
import { selfLoops } from './graphs/self-loops.js';
import { sharedEnds } from './graphs/shared-ends.js';
import { generics } from './labels/generics.js';

export default [
  generics,
  sharedEnds,
  selfLoops,
  nestedGroups,
  ganttNames,
  ganttDates,
  excludedDays,
  smallSlices,
  pieColors,
];
