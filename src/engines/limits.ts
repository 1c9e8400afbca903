import { EDGE_A_LINE, INDENTED } from '../shared/diagram-types.js';
import { DiagramError } from '../shared/errors.js';
import type { Limits } from '../shared/settings.js';
import type { Header } from './header.js';
import { t } from './strings.js';

/** By type, the keywords that open a block which `end` closes. In other types these are ordinary words. */
const BLOCK_KEYWORDS: Record<string, string> = {
  flowchart: 'subgraph',
  swimlane: 'subgraph',
  agentflow: 'subgraph|flow',
  block: 'block',
  sequence: 'loop|alt|opt|par|par_over|critical|break|rect|box',
};
const NESTS_IN_BRACES = /^(?:class|state|er|c4|requirement|usecase|railroad|zenuml)$/;
/** A brace at the end of a statement, unless it is in the text after a colon. */
const OPENING_BRACE = /^(?!.*[^:]:[^:]).*\{$/;
const CLOSES = /^end\b|^[^{]*\}$/;
const LINK = /[-.]{2}|->|-[x)]|^(?:Bi)?Rel|,.*,\s*[\d.]+$/;

export function refusal(
  what: 'tooLong' | 'tooManyEdges' | 'tooManyNodes' | 'tooDeep' | 'tooManyMarks',
  setting: keyof Limits,
  limits: Limits,
): DiagramError {
  return new DiagramError('limit', t(what, { setting: `limits.${setting}`, limit: limits[setting] }));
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
  const keywords = BLOCK_KEYWORDS[type.name];
  const opens = keywords
    ? new RegExp(`^(?:${keywords})\\b(?!\\s*[-=[(.&]|.*\\bend$)`)
    : NESTS_IN_BRACES.test(type.name) && OPENING_BRACE;
  const open: number[] = [];
  let deepest = 0;
  for (const statement of statements) {
    if (type.is(INDENTED)) {
      const indent = statement.search(/\S/);
      while (open.length && open.at(-1)! >= indent) open.pop();
      open.push(indent);
    } else if (CLOSES.test(statement.trim())) open.pop();
    else if (opens && opens.test(statement.trim())) open.push(0);
    deepest = Math.max(deepest, open.length);
  }
  return deepest;
}

/**
 * Refuses, from the text alone, a diagram that asks for too much. The engines count a
 * flowchart's edges themselves as they parse, fan-outs included.
 */
export function checkLimits(header: Header, engine: 'pele' | 'mermaid', limits: Limits): void {
  const { text, type } = header;
  const statements = statementsOf(header);
  const edges = type.is(EDGE_A_LINE)
    ? statements.filter((line) => LINK.test(line.slice(0, 500).trim())).length
    : 0;
  if (text.length > limits.characters) throw refusal('tooLong', 'characters', limits);
  if (edges > limits.edges) throw refusal('tooManyEdges', 'edges', limits);
  if (depthOf(header, statements) > limits.depth) throw refusal('tooDeep', 'depth', limits);
  if (engine === 'pele') return;
  if (text.length > limits.mermaidCharacters) throw refusal('tooLong', 'mermaidCharacters', limits);
  if (edges > limits.mermaidEdges) throw refusal('tooManyEdges', 'mermaidEdges', limits);
}
