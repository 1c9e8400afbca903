/** Warns of a `style` for an id that no node has. Both engines make a new node of it. */
import { FLOW_SYNTAX } from '../../../shared/diagram-types.js';
import { warningsFrom } from '../../../shared/warning.js';
import type { Gap } from '../gaps.js';
import { replaceLines } from '../statements.js';
import type { Mend } from '../types.js';

const warning = warningsFrom({
  strayStyle: 'A style names “{id}”, which is not the id of a node, so it is drawn as a node of its own.',
});

const STYLE = /(?:^|;)\s*style\s+([^\s;]+)[^;]*/g;
/** These statements name nodes, and make none. */
const REFERENCE = /(?:^|;)\s*(?:style|class|classDef|linkStyle|click)\s[^;]*/g;
const WORD = /[\p{L}\p{N}_]/u;

function mentions(code: string, id: string): boolean {
  for (let at = code.indexOf(id); at >= 0; at = code.indexOf(id, at + 1))
    if (!WORD.test((code[at - 1] ?? '') + (code[at + id.length] ?? ''))) return true;
  return false;
}

export const strayStyles: Mend = {
  name: 'styles for no node',
  gaps({ text, type }) {
    if (!type.is(FLOW_SYNTAX)) return [];
    const styled: [id: string, line: number][] = [];
    const code: string[] = [];
    replaceLines(text, (line, masked, number) => {
      for (const [, id] of masked.matchAll(STYLE)) styled.push([id!, number]);
      // A subgraph with only a title in quotes has that title as its id.
      code.push(/^\s*subgraph\s+"/.test(line) ? line : masked.replace(REFERENCE, ''));
      return line;
    });
    const all = code.join('\n');
    return styled.flatMap(([id, line]): Gap[] =>
      mentions(all, id) ? [] : [warning('strayStyle', { id }, line)],
    );
  },
};
