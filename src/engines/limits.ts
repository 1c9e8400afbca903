import { EDGE_A_LINE, INDENTED } from '../shared/diagram-types.js';
import { DiagramError } from '../shared/errors.js';
import { settings, type Limits } from '../shared/settings.js';
import type { Header } from './header.js';
import { t } from './strings.js';

const OPENS =
  /^(?:subgraph|block|loop|alt|opt|par|par_over|critical|break|rect|box|flow)\b(?!\s*[-=[(.&])|\{$/;
const CLOSES = /^end\b|^[^{]*\}$/;
const LINK = /[-.]{2}|->|-[x)]|^(?:Bi)?Rel|,.*,\s*[\d.]+$/;

export function refusal(
  what: 'tooLong' | 'tooManyEdges' | 'tooManyNodes' | 'tooDeep' | 'tooManyMarks',
  setting: keyof Limits,
): DiagramError {
  return new DiagramError(
    'limit',
    t(what, { setting: `limits.${setting}`, limit: settings.limits[setting] }),
  );
}

/** The diagram's statements, less the keyword's line and the text in quotes. */
export function statementsOf({ body }: Header): string[] {
  return body
    .replace(/"[^"]*"/g, '""')
    .split(/[\n;]/)
    .filter((line) => line.trim())
    .slice(1);
}

function depthOf({ type }: Header, statements: string[]): number {
  const open: number[] = [];
  let deepest = 0;
  for (const statement of statements) {
    if (type.is(INDENTED)) {
      const indent = statement.search(/\S/);
      while (open.length && open.at(-1)! >= indent) open.pop();
      open.push(indent);
    } else if (CLOSES.test(statement.trim())) open.pop();
    else if (OPENS.test(statement.trim()) && !/\bend$/.test(statement.trimEnd())) open.push(0);
    deepest = Math.max(deepest, open.length);
  }
  return deepest;
}

/**
 * Refuses, from the text alone, a diagram that asks for too much. The engines count a
 * flowchart's edges themselves as they parse, fan-outs included.
 */
export function checkLimits(header: Header, engine: 'pele' | 'mermaid'): void {
  const { text, type } = header;
  const { limits } = settings;
  const statements = statementsOf(header);
  const edges = type.is(EDGE_A_LINE)
    ? statements.filter((line) => LINK.test(line.slice(0, 500).trim())).length
    : 0;
  if (text.length > limits.characters) throw refusal('tooLong', 'characters');
  if (edges > limits.edges) throw refusal('tooManyEdges', 'edges');
  if (depthOf(header, statements) > limits.depth) throw refusal('tooDeep', 'depth');
  if (engine === 'pele') return;
  if (text.length > limits.mermaidCharacters) throw refusal('tooLong', 'mermaidCharacters');
  if (edges > limits.mermaidEdges) throw refusal('tooManyEdges', 'mermaidEdges');
}
