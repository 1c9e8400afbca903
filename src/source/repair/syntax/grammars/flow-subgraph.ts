/** The line that opens a flowchart's subgraph. */
import { closerOf } from '../blocks.js';
import { rule, type Rule } from '../grammar.js';
import { isBalanced, quote } from '../text.js';
import { BRACES } from './common.js';
import { isNodeElsewhere } from './flow-link.js';
import { spellLabel } from './flow-statement.js';

const HEADING = /^(subgraph +)((?:(?!%%|:::)[^;]|(?<=[&#]\w+);)*[^\s;%:])/;
const ID_AND_TITLE = [/^([^["(]*[^\s["(] ?)\[(.*)\]$/, /^([\w-]+)(?: as)? ?\(?("[^"]+")\)?$/];
/** After such a link, the line may hold the subgraph's first statement too. */
const HOLDS_LINK = /-->|==>|---|===|-\.-|~~~/;

function spellHeading(heading: string, isId: (name: string) => boolean): string | undefined {
  const [, id, title] = ID_AND_TITLE.map((pattern) => pattern.exec(heading)).find(Boolean) ?? [];
  if (id && isBalanced(title!)) return `${id}[${spellLabel(title!)}]`;
  // `api(Public API)` is a title, unless the diagram links to `api`.
  const [, name, inBrackets] = /^([\w-]+)\((.+)\)$/.exec(heading) ?? [];
  if (name && isBalanced(inBrackets!) && isId(name)) return `${name}[${quote(inBrackets!)}]`;
  // With a lone square bracket or quote, it may be an id and a title that is not closed.
  const isTitle = isBalanced(heading, '[]') && heading.split('"').length % 2 === 1 && !/^\S+\[/.test(heading);
  return isTitle && !HOLDS_LINK.test(heading) ? quote(heading.replace(/^\[("[^"]+")\]$/, '$1')) : undefined;
}

export const subgraphTitle: Rule = (line, { lines, index }) =>
  rule('syntaxLabel', HEADING, (keyword, heading) => {
    const standard = spellHeading(heading, (name) => isNodeElsewhere(name, lines, index));
    return standard && keyword + standard;
  })(line);

/** `subgraph shop {`, down to its `}`. */
export const subgraphInBraces: Rule = (line, { lines, index }) => {
  const closer = /^subgraph .*\{$/.test(line) ? closerOf(lines, index, BRACES) : undefined;
  if (!closer || lines[closer]!.trim() !== '}') return undefined;
  const others = { [closer]: lines[closer]!.replace('}', 'end') };
  return { code: 'syntaxForm', line: line.slice(0, -1).trimEnd(), others };
};
