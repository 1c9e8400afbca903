/** Forms that tutorials and other renderers teach for one diagram type. */
import { FLOW_SYNTAX } from '../../../shared/diagram-types.js';
import { editLines, quoted, type Draft } from '../draft.js';

/** `subgraph web["Web"]:::blue`. */
export function classSubgraphs(draft: Draft): string[] {
  if (!draft.type.is(FLOW_SYNTAX)) return draft.lines;
  const assignments: string[] = [];
  const lines = editLines(draft, (line, code, i) => {
    const start = /^\s*subgraph\s+/.exec(code)?.[0];
    const suffix = start && /:::([\w,-]+)/.exec(code);
    if (!suffix) return line;
    let heading = line.slice(start.length, suffix.index).trim() + line.slice(suffix.index + suffix[0].length);
    let id = /^[^\s[";]+(?=\s*(?:\[|;|$))/.exec(heading)?.[0];
    if (!id) heading = `${(id = `subgraph_${i}`)}[${quoted(heading.replace(/;$/, ''))}]`;
    assignments.push(...suffix[1]!.split(',').map((name) => `class ${id} ${name}`));
    return start + heading;
  });
  // A subgraph exists only once it has ended.
  return lines.with(-1, [lines.at(-1), ...assignments].join('\n'));
}

/** A space after `subgraph web["Web"]`. */
export function trimSubgraphs(draft: Draft): string[] {
  if (!draft.type.is(FLOW_SYNTAX)) return draft.lines;
  return editLines(draft, (line) => (/^\s*subgraph\s.*\]\s+$/.test(line) ? line.trimEnd() : line));
}

/** `[*] --> New --> Paid`. A label belongs to the last transition. */
export function unchainTransitions(draft: Draft): string[] {
  if (draft.type.name !== 'state') return draft.lines;
  return editLines(draft, (line, code) => {
    let at = 0;
    const states = code.split('-->').map(({ length }) => line.slice(at, (at += length + 3) - 3).trim());
    if (states.length < 3 || states.includes('')) return line;
    return states
      .slice(1)
      .map((to, i) => `${states[i]} --> ${to}`)
      .join('\n');
  });
}

/** `id: REQ-7`, `docref: /docs/a.html`, and names such as `login-form`. */
export function quoteRequirementValues(draft: Draft): string[] {
  if (draft.type.name !== 'requirement') return draft.lines;
  const safe = (value: string): string => (/^\w[\w .]*$/.test(value) ? value : quoted(value));
  return editLines(draft, (written) => {
    const line = written.trim().replace(/\s+/g, ' ');
    const field = /^((?:id|text|docref|type) ?: ?)(\S.*)/i.exec(line);
    const block = /^(\w*(?:requirement|element|constraint) )([^\s:{]+)( ?\{)$/i.exec(line);
    const relation = /^("[^"]*"|\S+)( <?- \w+ ->? )("[^"]*"|\S+)$/.exec(line);
    const repaired = field
      ? field[1] + safe(field[2]!)
      : block
        ? block[1] + safe(block[2]!) + block[3]
        : relation && safe(relation[1]!) + relation[2] + safe(relation[3]!);
    return repaired && repaired !== line ? repaired : written;
  });
}
