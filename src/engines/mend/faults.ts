/** Pele's own faults, each in one type or script. They are small, so they are fetched as one. */
import gantt from './charts/gantt.js';
import pie from './charts/pie.js';
import sharedEnds from './graphs/shared-ends.js';
import direction from './labels/direction.js';
import generics from './labels/generics.js';

export default [generics, sharedEnds, gantt, pie, direction];
