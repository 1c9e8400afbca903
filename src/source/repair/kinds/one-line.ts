import { FLOW_SYNTAX, INDENTED } from '../../../shared/diagram-types.js';
import type { Draft } from '../draft.js';

/** A node right after another, or a statement that needs a line to itself. */
const JOINED_FLOWCHART =
  /[\])}] +[\p{L}\d]|(?:[>|]|---) ?[\p{L}\w]+ +[\p{L}\d]|[^;\s] +(?:subgraph|end|style|classDef|click)\b|subgraph [^;]{0,200}[-=]>/u;
const STATEMENT_IN_TITLE = /\s(?:section|set|=|<-)\s|:\s?(?:[\d["]|\w{1,40},)|\s:|\w\(|[[{]|->/;
const SECTION_IN_TITLE = /\ssection\s.{0,200}:/;
const ARROW = /--?(?:>>|>|\)|x\s)/;

/** Whether statements have run together on the keyword's line in a way that an engine would misread. */
export function hasRunTogether({ type, index, rest, code, lines }: Draft): boolean {
  const statements = rest.trim();
  if (!statements) return false;
  const alone = index === lines.length - 1;
  const comment = code[index]!.search(/%%\ufffc/);
  if (alone && comment > 0 && /[-=.]>|--|[;:[(]/.test(lines[index]!.slice(comment))) return true;
  if (statements.startsWith('%%')) return false;
  if (type.name === 'sequence' || type.name === 'state') return statements.split(';').some(swallowsStatement);
  // A formatter that wraps text leaves a full first line and others after it.
  if (!alone && statements.length < 60) return false;
  if (type.name === 'treemap' || type.name === 'treeView') return statements.split('"').length > 3;
  if (type.is(INDENTED)) return code[index]!.trim().split(/\s+/).length > 2;

  if (type.name === 'timeline' && statements.split(' : ').length > 2) return true;
  // A title runs to the end of its line.
  const title = /(?:^|\s)(?:title|accTitle:|accDescr:|section|dateFormat)\s(.*)/.exec(statements)?.[1] ?? '';
  if (type.name === 'pie') return /"\s*:\s*\d/.test(title);
  if (type.name === 'xychart') return !title.startsWith('"') && title.includes('[');
  return (alone ? STATEMENT_IN_TITLE : SECTION_IN_TITLE).test(title);
}

function swallowsStatement(statement: string): boolean {
  const text = statement.search(/:(?!:)|\b(?:participant|actor|loop|alt|opt|title|direction)\s/);
  if (text < 0) return false;
  const after = statement.slice(text + 1);
  return ARROW.test(after) || /\s(?:participant|actor|Note (?:over|left|right))\s/.test(after);
}

/** Whether a source that was rejected looks as if its line breaks had been removed. */
export function looksJoined({ lines, code, index, rest, type }: Draft): boolean {
  if (index < 0 || !type.name) return lines.length === 1 && /^(?:---|%%)\s*\S+\s+\S/.test(lines[0]!);
  if (type.is(FLOW_SYNTAX)) return JOINED_FLOWCHART.test(code[index]!.slice(-rest.length || Infinity));
  return rest.split(/;|%%/)[0]!.trim().split(/\s+/).length > (lines.length > 1 ? 5 : 2);
}

/** Whether a tree has lost its levels, as it does in an editor that collapses spaces. */
export function looksFlattened({ type, lines, index }: Draft): boolean {
  const nodes = lines.slice(index + 1).filter((line) => line.trim());
  return type.name === 'mindmap' && nodes.length > 1 && nodes.every((line) => /^\S/.test(line));
}
