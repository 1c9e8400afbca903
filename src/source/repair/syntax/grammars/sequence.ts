import { closerOf } from '../blocks.js';
import { findingBy, rule, within, type Blocks, type Grammar, type Rewrite, type Rule } from '../grammar.js';
import { foreignComment } from './common.js';
import { ARROW, mentions, MESSAGE, NAME, NOTE, pattern } from './sequence-patterns.js';
import { TEXT_RULES } from './sequence-text.js';
import { foreignStyle } from './styles.js';

const BLOCKS: Blocks = {
  opens: /^(?:loop|alt|opt|par|par_over|critical|break|rect|box|subgraph)(?:$|\s(?!\s*--?[>x)]))/i,
  closes: /(?:^|; *)end(?: \w+|if)? *(?:;|$|%%)/i,
  closer: 'end',
};

/** An arrow keeps its line, solid or dotted, and its heads. One that points left is turned round. */
const foreignArrow = rule(
  'syntaxArrow',
  /^([\p{L}\w]+)( *)(?:(<{0,2})(-+|\.{2})(>{0,3})|→)( *)([\p{L}\w]+)(?= *[:：])/u,
  (from, before, tail, line, head, after, to) => {
    const stroke = line.length > 1 ? '--' : '-';
    if (tail && !head) return `${to}${before}${stroke}>>${after}${from}`;
    const isStandard = !tail && /^--?>>?$/.test(line + head);
    if (isStandard || (line && !head)) return undefined;
    return `${from}${before}${tail && '<<'}${stroke}>>${after}${to}`;
  },
);

/** An `opt` with an `else` is an `alt`. */
const optWithElse: Rule = (line, { lines, block, opener }) =>
  /^else\b/i.test(line) && /^opt\b/i.test(block)
    ? { code: 'syntaxBranch', line, others: { [opener]: lines[opener]!.replace(/opt/i, 'alt') } }
    : undefined;

/** A subgraph around participants is a box. Its first word would be taken for a colour if it named one. */
const subgraphAsBox: Rule = (line, { lines, index }) => {
  const title = /^subgraph +"?([^"[]+)"?$/.exec(line)?.[1];
  const members = title ? lines.slice(index + 1, closerOf(lines, index, BLOCKS) ?? index) : [];
  const isBox =
    members.length > 0 && members.every((member) => /^\s*(?:participant |actor |%%|$)/.test(member));
  return isBox ? { code: 'syntaxForm', line: `box transparent ${title}` } : undefined;
};

/** Each branch of an `alt` often ends the same activation, which can end only once. */
function dropSpareDeactivations(lines: string[]): (Rewrite | undefined)[] {
  const active = new Map<string, number>();
  return lines.map((line) => {
    const [from, to] = mentions(line);
    const mark = to && MESSAGE.test(line) && /[>x)] *([+-]) *$/.exec(line.slice(0, to.start))?.[1];
    const step = mark === '+' || /^activate /i.test(line) ? 1 : mark || /^deactivate /i.test(line) ? -1 : 0;
    const name = (mark === '+' ? to : from)?.name;
    if (!name || !step) return undefined;
    const count = (active.get(name) ?? 0) + step;
    active.set(name, Math.max(0, count));
    if (count >= 0) return undefined;
    const standard = mark
      ? line.slice(0, to!.start).replace(/- *$/, '') + line.slice(to!.start)
      : `%% ${line}`;
    return { code: 'syntaxDeactivation', line: standard };
  });
}

export const sequence: Grammar = {
  rules: [
    foreignComment,
    foreignStyle,
    subgraphAsBox,
    rule('syntaxForm', /^((?:participant|actor) +[^\s:]+) *: +/, '$1 as '),
    rule(
      'syntaxForm',
      /^(database|queue|boundary|control|entity|collections) +(\w+)(?=$| +as )/,
      'participant $2@{ "type": "$1" }',
    ),
    foreignArrow,
    rule('syntaxForm', pattern(String.raw`^[\w.]+ *${ARROW} *[+-]?[\w.]+$`), '$&:'),
    rule('syntaxForm', /^end ?(?:loop|alt|opt|par|rect|box|critical|break|if)$/i, 'end'),
    rule('syntaxBranch', /^el(?:se)?if\b/i, 'else'),
    optWithElse,
    ...within((block) => /^par\b/i.test(block), [rule('syntaxBranch', /^else\b/i, 'and')]),
    ...within((block) => /^critical\b/i.test(block), [rule('syntaxBranch', /^else\b/i, 'option')]),
    ...TEXT_RULES,
  ],
  rewriteAll: dropSpareDeactivations,
  naming: {
    mentions,
    probe: (name) => `${name}->>${name}: text`,
    // `loop a->b: text` opens a loop, unless `loop a` is named elsewhere too.
    isOneName: (name, _, all) => all.filter((mention) => mention.name === name).length > 1,
    label: (id, name, role) => (role === 'declaration' ? `${id} as ${name}` : undefined),
    declare: (id, name) => (id === name ? `participant ${id}` : `participant ${id} as ${name}`),
  },
  blocks: BLOCKS,
  diagnose: (line, block) =>
    findingBy(
      /^box\b/i.test(block) && !/^(?:participant|actor) /.test(line)
        ? [[/^./, 'causeInBox']]
        : [
            [/^(else|and|option)\b(?! *-)/i, 'causeBranch'],
            [/^(subgraph|state|if|try|catch|group|partition|return|direction|==)(?= |$)/, 'causeOtherType'],
            [pattern(`^(?:${NAME} *${ARROW}|${NOTE} )[^:]*$`), 'causeNoColon'],
            [pattern(`^(${NAME} *${ARROW}[^:]*(?:,|->)[^:]*):`), 'causeOneLink'],
            [pattern(String.raw`^[\w ]+?(?!${ARROW}[\w ])([<=.~-][<>=.~|*-]+)[\w ]+:`), 'causeUnknownLink'],
            [/^(?!(?:note|participant|actor|autonumber)\b)[^>]+$/i, 'causeNoStatement'],
          ],
      line,
    ),
  examples: () => [
    'a->>b: text',
    'Note over a,b: text',
    'participant a as Label',
    'actor a as Label',
    'autonumber',
  ],
};
