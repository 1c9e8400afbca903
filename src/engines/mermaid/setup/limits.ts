import { EDGE_A_LINE, FLOW_SYNTAX } from '../../../shared/diagram-types.js';
import type { Limits } from '../../../shared/settings.js';
import { configValue, type Header } from '../../header.js';
import { refusal, statementsOf } from '../../limits.js';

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
const LABELS =
  /\[[^[\]]*\]|\([^()]*\)|\{[^{}]*\}|\|[^|]*\||:::[\w-]+|(?<![-=.])(?:--|==|-\.)\s[^-=]*(?:--|==|\.-)/g;
const ID = /[\p{L}\p{N}_]+(?:[-.][\p{L}\p{N}_]+)*/gu;
const DECLARATION =
  /^\s*(?:[Nn]ote|class|state|service|junction|participant|actor|\w*[Rr]equirement|element|Person|System|Container|Component)\b|^[^-]*\{\s*$/;

const largest = (text: string, pattern: RegExp): number =>
  [...text.matchAll(pattern)].reduce((most, match) => Math.max(most, Number(match[1])), 0);

function countNodes(header: Header): number {
  const { type } = header;
  const statements = statementsOf(header);
  if (type.is(FLOW_SYNTAX) || type.name === 'block') {
    const ids = statements
      .filter((line) => !NOT_A_NODE.test(line))
      .flatMap((line) => line.replace(LABELS, ' ').match(ID) ?? []);
    return new Set(ids).size;
  }
  // In the other types, nearly every statement draws something of its own.
  if (!type.is(EDGE_A_LINE) || type.name === 'sankey') return statements.length;
  const isBareNode = (line: string): boolean => /^(?:state|er)/.test(type.name) && /^\s*\w+\s*$/.test(line);
  return statements.filter((line) => DECLARATION.test(line.slice(0, 300)) || isBareNode(line)).length;
}

/** The ticks of a gantt chart, or the days that it tests for exclusion. The chart's span is estimated, and never too low. */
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
    /^[ \t]*tickInterval[ \t]+(\S+)/m.exec(header.body)?.[1] ??
    configValue(header.config, 'tickInterval') ??
    '';
  const [, count, unit = ''] = /^(\d+)([a-z]+)/.exec(String(interval)) ?? [];
  return Math.max(
    span / (Number(count) * UNITS[unit]!) || 0,
    /^[ \t]*excludes\b/m.test(header.body) ? span / DAY : 0,
  );
}

function countMarks(header: Header): number {
  const { type, body } = header;
  const bare = body.replace(/"[^"]*"/g, '');
  if (type.name === 'gantt') return countGanttMarks(header);
  if (type.name === 'radar') return largest(bare, /\bticks\s+(\d+)/g);
  if (type.name === 'block') return largest(bare, /(?:\bcolumns\s+|[\w\])]:)(\d+)(?=\s|$)/g);
  if (type.name === 'packet')
    return largest(bare, /(\d+)/g) / (Number(configValue(header.config, 'bitsPerRow')) || 32);
  return 0;
}

/** Refuses small texts that would keep Mermaid, and so the page, busy for a long time. */
export function checkMermaidWork(header: Header, limits: Limits): void {
  if (countNodes(header) > limits.mermaidNodes) throw refusal('tooManyNodes', 'mermaidNodes', limits);
  if (countMarks(header) > limits.mermaidMarks) throw refusal('tooManyMarks', 'mermaidMarks', limits);
}
