import type { Draft } from './draft.js';

const INDENTED = ['mindmap', 'kanban', 'ishikawa', 'treemap', 'treeview'];
const ARROW = /--?(?:>>|>|\)|x\s)/;

/** Whether statements have run together on the keyword's line in a way that an engine would misread. */
export function hasRunTogether({ family, index, rest, code, lines }: Draft): boolean {
  const statements = rest.trim();
  if (!statements || statements.startsWith('%%')) return false;
  if (INDENTED.includes(family)) {
    const words = code[index]!.trim().split(/\s+/);
    return words.length > 2;
  }
  if (family === 'sequence' || family === 'state') return statements.split(';').some(swallowsStatement);
  // A title runs to the end of its line, and so does a comment.
  const alone = index === lines.length - 1;
  if (alone && /\s%%\s/.test(code[index]!)) return true;
  const title = /(?:^|\s)(?:title|accTitle:|accDescr:|section|dateFormat)\s(.*)/.exec(statements)?.[1];
  if (family === 'pie') return /"\s*:\s*\d/.test(title ?? '');
  if (family === 'xychart') return !!title && !title.startsWith('"') && title.includes('[');
  if (family === 'timeline' && statements.split(' : ').length > 2) return true;
  return !!title && /\ssection\s|:\s?[\d[]|\s:|\w\(\w+,|[[{]/.test(title);
}

function swallowsStatement(statement: string): boolean {
  const text = statement.search(/:(?!:)|\b(?:participant|actor|loop|alt|opt|title|direction)\s/);
  if (text < 0) return false;
  const after = statement.slice(text + 1);
  return ARROW.test(after) || /\s(?:participant|actor|Note (?:over|left|right))\s/.test(after);
}

/** Whether a source that was rejected looks as if its line breaks had been removed. */
export function looksJoined({ lines, index, rest }: Draft): boolean {
  if (lines.length === 1 && /^(?:---|%%)\s*\S+\s+\S/.test(lines[0]!) && index <= 0 && !rest.includes(';'))
    return true;
  return index >= 0 && rest.split(/;|%%/)[0]!.trim().split(/\s+/).length > (lines.length > 1 ? 5 : 2);
}

/** Whether a tree has lost its levels, as it does in an editor that collapses spaces. */
export function looksFlattened({ family, lines, index }: Draft): boolean {
  const nodes = lines.slice(index + 1).filter((line) => line.trim());
  return family === 'mindmap' && nodes.length > 1 && nodes.every((line) => /^\S/.test(line));
}
