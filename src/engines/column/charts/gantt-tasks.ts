/** Finds the tasks in Pele's drawing of a gantt chart. */
import { byClass, byName } from '../../markup/query.js';
import { childTags } from '../../markup/tag.js';
import type { Tag } from '../../markup/tree.js';

export interface Task {
  /** The group or link whose children are the bar and the name. */
  holder: Tag;
  /** A rectangle, or a milestone's diamond. None if the task has no valid dates. */
  bar?: Tag;
}

export function tasksIn(chart: Tag): Task[] {
  return byClass(chart, 'task').map((task) => {
    const holder = byName(task, 'a')[0] ?? task;
    return { holder, bar: childTags(holder).find(({ name }) => name === 'rect' || name === 'path') };
  });
}
