import { settings } from '../../shared/settings.js';
import { configValue, type Header } from '../header.js';
import { refusal, statementsOf } from '../limits.js';

const DAY = 86_400_000;
const UNITS: Record<string, number> = {
  ms: 1,
  millisecond: 1,
  s: 1000,
  second: 1000,
  m: 60_000,
  minute: 60_000,
  h: 3_600_000,
  hour: 3_600_000,
  d: DAY,
  day: DAY,
  w: 7 * DAY,
  week: 7 * DAY,
  M: 30 * DAY,
  month: 30 * DAY,
  y: 365 * DAY,
};
const NOT_A_NODE = /^\s*(?:style|classDef|class|linkStyle|click|direction|subgraph|end|acc\w+)\b/;

const largest = (text: string, pattern: RegExp): number =>
  [...text.matchAll(pattern)].reduce((most, match) => Math.max(most, Number(match[1])), 0);

function countNodes(header: Header): number {
  const statements = statementsOf(header);
  if (/^(?:flowchart|graph|swimlane|agentflow|block)/.test(header.keyword)) {
    const labels =
      /\[[^[\]]*\]|\([^()]*\)|\{[^{}]*\}|\|[^|]*\||:::[\w-]+|(?<![-=.])(?:--|==|-\.)\s[^-=]*(?:--|==|\.-)/g;
    const ids = statements
      .filter((line) => !NOT_A_NODE.test(line))
      .flatMap((line) => line.replace(labels, ' ').match(/[\p{L}\p{N}_]+(?:[-.][\p{L}\p{N}_]+)*/gu) ?? []);
    return new Set(ids).size;
  }
  // In the other types, nearly every statement draws something of its own.
  if (!/^(?:sequence|class|state|er|requirement|architecture|C4|usecase)/.test(header.keyword))
    return statements.length;
  const declares =
    /^\s*(?:[Nn]ote|class|state|service|junction|participant|actor|\w*[Rr]equirement|element|Person|System|Container|Component)\b|^[^-]*\{\s*$/;
  return statements.filter(
    (line) =>
      declares.test(line.slice(0, 300)) || (/^(?:state|er)/.test(header.keyword) && /^\s*\w+\s*$/.test(line)),
  ).length;
}

/** The ticks of a gantt chart, or the days that it tests for exclusion. The span is an estimate from above. */
function countGanttMarks(header: Header): number {
  const tasks = header.body.split('\n').map((line) => /:(.*)/.exec(line)?.[1] ?? '');
  const dates = tasks
    .flatMap((task) => task.match(/\b\d{4}-\d\d-\d\d\b/g) ?? [])
    .map(Date.parse)
    .filter(Number.isFinite);
  const lengths = tasks
    .map((task) => /\b([\d.]+)(ms|[smhdwMy])\s*$/.exec(task))
    .map((found) => (found ? Number(found[1]) * UNITS[found[2]!]! : 0));
  const span = (dates.length ? Math.max(...dates) - Math.min(...dates) : 0) + Math.max(0, ...lengths);
  const interval =
    /^[ \t]*tickInterval[ \t]+(\S+)/m.exec(header.body)?.[1] ?? configValue(header, 'tickInterval') ?? '';
  const [, count, unit = ''] = /^(\d+)([a-z]+)/.exec(interval) ?? [];
  return Math.max(
    span / (Number(count) * UNITS[unit]!) || 0,
    /^[ \t]*excludes\b/m.test(header.body) ? span / DAY : 0,
  );
}

function countMarks(header: Header): number {
  const { keyword, body } = header;
  const bare = body.replace(/"[^"]*"/g, '');
  if (keyword === 'gantt') return countGanttMarks(header);
  if (keyword.startsWith('radar')) return largest(bare, /\bticks\s+(\d+)/g);
  if (keyword.startsWith('block')) return largest(bare, /(?:\bcolumns\s+|[\w\])]:)(\d+)(?=\s|$)/g);
  if (keyword.startsWith('packet'))
    return largest(bare, /(\d+)/g) / (Number(configValue(header, 'bitsPerRow')) || 32);
  return 0;
}

/** Refuses small texts that would keep Mermaid, and so the page, busy for a long time. */
export function checkMermaidWork(header: Header): void {
  if (countNodes(header) > settings.limits.mermaidNodes) throw refusal('tooManyNodes', 'mermaidNodes');
  if (countMarks(header) > settings.limits.mermaidMarks) throw refusal('tooManyMarks', 'mermaidMarks');
}
