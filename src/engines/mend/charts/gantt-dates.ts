/**
 * Makes a gantt chart show the days and hours that its author wrote, in any time zone. Both engines take
 * a date that is not in the chart's format for UTC, and one with an offset only if the offset is the reader's.
 */
import { warningsFrom } from '../../../shared/warning.js';
import type { Gap } from '../gaps.js';
import { replaceTasks } from './gantt-tasks.js';

const warning = warningsFrom({
  ganttOffset: "A gantt chart's task has the date “{date}”, which is drawn without its offset.",
  ganttEnd:
    "A gantt chart's task has the date “{date}”, which is neither a duration nor in the format {format}.",
});

const FORMAT = /^([ \t]*dateFormat[ \t]+)([^#\n;]*[^\s#;])/im;
const TAG = /^\s*(?:active|done|crit|milestone|vert)\s*$/;
const RELATIVE = /^(?:(?:after|until)\s|[\d.]+(?:[Mdhmswy]|ms)$|0$)/;
const ISO_DAY = /^\d{4}-\d\d(?:-\d\d)?$/;
const ISO_TIME = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d/;
const OFFSET = / ?(?:Z|([+-])(\d\d):?(\d\d))$/;
const ZONE_TOKEN = / ?ZZ?$/;
/** The tokens of a fixed width, in the order of `Date.UTC`'s arguments and of an ISO date's parts. */
const UNITS = ['YYYY', 'MM', 'DD', 'HH', 'mm', 'ss'];

/** A date in a format made of `UNITS`, so many minutes later. */
function shifted(date: string, format: string, minutes: number): string | undefined {
  if (date.length !== format.length || /MMM|Do|ddd|h/.test(format)) return undefined;
  const places = UNITS.map((unit) => format.indexOf(unit));
  const [year = 2000, month = 1, day = 1, hour = 0, minute = 0, second = 0] = places.map((at, i) =>
    at < 0 ? undefined : Number(date.slice(at, at + UNITS[i]!.length)),
  );
  const moved = new Date(Date.UTC(year, month - 1, day, hour, minute + minutes, second));
  if (Number.isNaN(+moved)) return undefined;
  const parts = moved.toISOString().split(/\D/);
  return places.reduce(
    (text, at, i) => (at < 0 ? text : text.slice(0, at) + parts[i] + text.slice(at + parts[i]!.length)),
    date,
  );
}

/** Whether a date may be in a format. Only one that is all digits and punctuation is told apart. */
function mayFit(date: string, format: string): boolean {
  const shape = (text: string): string =>
    text.replace(/YYYY|MM|DD|HH|mm|ss|SSS|\d/g, (part) => '0'.repeat(part.length));
  return /[A-SU-Za-z[]/.test(shape(format)) || shape(date) === shape(format);
}

export function reviewDates(text: string): { text: string; gaps: Gap[] } {
  const written = FORMAT.exec(text)?.[2];
  const hasZone = ZONE_TOKEN.test(written ?? '');
  const format = written?.replace(ZONE_TOKEN, '') ?? 'YYYY-MM-DD';
  const gaps: Gap[] = [];
  /** The chart is drawn in the first offset that it names. */
  let chartOffset: number | undefined;

  function inChartZone(date: string, line: number): string {
    const [zone, sign, hours = 0, minutes = 0] = OFFSET.exec(date) ?? [];
    if (!zone || !(hasZone || (ISO_TIME.test(date) && !format.includes('Z')))) return date;
    const offset = (+hours * 60 + +minutes) * (sign === '-' ? -1 : 1);
    const local = date.slice(0, -zone.length);
    chartOffset ??= offset;
    if (offset === chartOffset) return local;
    const layout = mayFit(local, format) ? format : 'YYYY-MM-DDTHH:mm:ss'.slice(0, local.length);
    const moved = shifted(local, layout, chartOffset - offset);
    if (!moved) gaps.push(warning('ganttOffset', { date }, line));
    return moved ?? local;
  }

  function mended(field: string, isEnd: boolean, line: number): string {
    if (!field.trim() || RELATIVE.test(field.trim())) return field;
    const date = inChartZone(field.trim(), line);
    const fits = mayFit(date, format);
    if (isEnd && !fits) gaps.push(warning('ganttEnd', { date: field.trim(), format }, line));
    return field.replace(field.trim(), () =>
      !isEnd && !fits && ISO_DAY.test(date) ? `${date}T00:00` : date,
    );
  }

  const rewritten = replaceTasks(text, ({ name, data, rest, line }) => {
    const fields = data.split(',');
    const dated = (field: string, at: number): string =>
      at < fields.length - 2 || TAG.test(field) ? field : mended(field, at === fields.length - 1, line);
    return `${name}:${fields.map(dated).join()}${rest}`;
  });
  const formatted = written
    ? rewritten.replace(FORMAT, (_, keyword: string) => keyword + format)
    : `${rewritten}\ndateFormat ${format}`;
  return { text: formatted, gaps };
}
