/** Finds the tasks of a gantt chart, and in each the colon between its name and its data. */
import { MASK, maskText } from '../../../shared/mask.js';

/** The other statements that may hold a colon. Both engines read a keyword in any case. */
const KEYWORD =
  /^\s*(?:%|acc(?:Title|Descr)\s*[:{]|(?:title|section|click|accDescription|(?:date|axis)Format|todayMarker|(?:in|ex)cludes)\s)/i;
/** A task's data ends where a comment or another statement starts. */
const DATA = /^[^#;]*?(?=%%|[#;]|$)/;
/** Any colon but one in a time, or in an id that a task comes after. */
const SEPARATOR = /(?!(?<=\d):\d\d(?![\ddhmw]))(?<![:,]\s*(?:after|until) [^,]{0,80}\S):/g;
/** The data may start with an id that has a colon, as in `Build :web:app, 5d`. */
const ID_WITH_COLON = /(?<=\s):[^\s,]+$/;
const LONGEST_DATA = 400;

export interface TaskLine {
  name: string;
  /** Its tags, id, start and end, with commas between them. */
  data: string;
  /** What follows the data on the line. */
  rest: string;
  /** Counted from 1. */
  line: number;
}

/** The name may hold colons of its own, as in `Step 2: build :b, 5d`. */
function separatorIn(line: string): number {
  const first = line.indexOf(':');
  const statement = line.slice(0, first + line.slice(first).search(/%%|(?<!#\w+);|\s#\s|$/));
  // The data is short, so only the end of the line is searched.
  const start = Math.max(0, statement.length - LONGEST_DATA);
  const end = statement.slice(start);
  const startsData = (at: number): boolean =>
    /\d|\b(?:after|until)\s/.test(end.slice(at)) &&
    !(ID_WITH_COLON.test(end.slice(0, at)) && /\S/.test(end[at + 1] ?? ''));
  const last = [...end.matchAll(SEPARATOR)].reverse().find(({ index }) => startsData(index));
  return last ? start + last.index : first;
}

export function replaceTasks(text: string, replace: (task: TaskLine) => string): string {
  const masked = maskText(text).split('\n');
  const replaced = (content: string, i: number): string => {
    // Front matter, comments and descriptions are masked from their first character on.
    if (masked[i]!.startsWith(MASK) || KEYWORD.test(content) || content.indexOf(':') < 1) return content;
    const colon = separatorIn(content);
    const after = content.slice(colon + 1);
    const data = DATA.exec(after)![0];
    return replace({ name: content.slice(0, colon), data, rest: after.slice(data.length), line: i + 1 });
  };
  return text.split('\n').map(replaced).join('\n');
}
