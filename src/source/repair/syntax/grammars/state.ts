import { findingBy, mentionsBy, rule, textRule, type Grammar, type Mention, type Rule } from '../grammar.js';
import { escape, quote } from '../text.js';
import { BRACES, flowchartEdgeLabel, foreignComment } from './common.js';
import { cssStyle } from './styles.js';

const NAME = String.raw`"[^"]+"|[^\s:"{>](?:[^:"{>]*?[^\s:"{>-])?`;
const STATE = String.raw`(${NAME})(?::::[\w-]+)?`;
const pattern = (source: string): RegExp => new RegExp(source, 'di');

const NAMED_IN: [RegExp, Mention['role']][] = [
  [/^(?:classDef |acc(?:Title|Descr)\b)/d, 'reference'],
  [/^state +"[^"]*" +as +([^\s{]+)/d, 'labelled'],
  [/^state +(\S+) *<</d, 'labelled'],
  [pattern(String.raw`^state +(${NAME}) *\{?$`), 'declaration'],
  [pattern(`^note +(?:left|right) of +(${NAME}) *(?::|$)`), 'reference'],
  [/^(?:class|style) +([^\s,-][^\s,]*) +\w/d, 'reference'],
  [pattern(`^${STATE} *--> *${STATE} *(?::|$)`), 'use'],
  [/^("[^"]+"|[^\s:]+) *:(?!:)/d, 'labelled'],
];

const NOTE = /^note +(?:left|right) of +[^\s:]+/i;
const LONGEST_NOTE = 50;

/** A note that has text after its colon, and also `end note`. */
const noteInBothForms: Rule = (line, { lines, index }) => {
  if (!/^end ?note$/i.test(line)) return undefined;
  const start = lines.findLastIndex((other, i) => i < index && /^\s*(?:end ?)?note\b|-->/i.test(other));
  const [, indent, head, text] = /^(\s*)(note [^:\n]+?) *: *(.*)$/i.exec(lines[start] ?? '') ?? [];
  if (!head || index - start > LONGEST_NOTE) return undefined;
  const opening = text ? `${indent}${head}\n${indent}  ${text}` : indent + head;
  return { code: 'syntaxNote', line: 'end note', others: { [start]: opening } };
};

/** A note whose last line is `end` alone. */
const noteEndedShort: Rule = (line, { lines, index }) => {
  if (NOTE.exec(line)?.[0] !== line) return undefined;
  const following = lines.slice(index + 1, index + LONGEST_NOTE);
  const end = following.findIndex((next) => /^\s*(?:end|note)\b/i.test(next));
  if (end < 1 || !/^\s*end(?:note)?\s*$/i.test(following[end]!)) return undefined;
  return {
    code: 'syntaxNote',
    line,
    others: { [index + 1 + end]: following[end]!.replace(/\w+/, 'end note') },
  };
};

export const state: Grammar = {
  rules: [
    foreignComment,
    cssStyle,
    // There is one kind of transition.
    rule('syntaxArrow', /^([^:]*[^:.<-])(?:->|→|-\.+->|-{3,}>|--?>>)(?!>)/, '$1-->'),
    rule('syntaxArrow', /^([^\s:]+) *<--? *([^\s:>-][^\s:]*)(?= *(?::|$))/, '$2 --> $1'),
    rule('syntaxForm', /^state +(\w+) +as +("[^"]+")/, 'state $2 as $1'),
    rule('syntaxNote', /^(note +)(?:over|for|(?:top|bottom) of)(?= +[^\s:,]+ *(?:[:"]|$))/i, '$1right of'),
    rule('syntaxNote', /^(note +(?:left|right) of +[^\s:]+) +"(.+)"$/i, '$1 : $2'),
    noteInBothForms,
    noteEndedShort,
    flowchartEdgeLabel,
    rule('syntaxForm', /^([^:]*-->[^:]*[^\s:]) *:$/, '$1'),
    textRule('syntaxText', /^(?!classDef |style )((?:[^:]|:::)*[^:]:)(?!:)(.*[:;].*)/, (text) =>
      escape(text, ':;'),
    ),
  ],
  naming: {
    mentions: (line) => mentionsBy(NAMED_IN, line),
    // The parser takes a name with spaces for several states, except before a brace.
    probe: (name) => (name === '[*]' ? 'a' : `${name} --> ${name}\nstate ${name} {\na\n}`),
    label: (id, name, role) => (role === 'declaration' ? `${quote(name)} as ${id}` : undefined),
    declare: (id, name) => (id === name ? id : `state ${quote(name)} as ${id}`),
  },
  blocks: BRACES,
  diagnose: (line) =>
    findingBy(
      [
        [/^(subgraph|participant|note over) /, 'causeOtherType'],
        [/^note (?:left|right) of [^:]*$/, 'causeUnclosedNote'],
        [/^[^:]*\w(\{.+\})/, 'causeOtherType'],
        [/^\S+ +(?!--> )([<>|=.-]{2,}) /, 'causeUnknownLink'],
        [/^.*-->$/, 'causeNoTarget'],
      ],
      line,
    ),
  examples: () => [
    'Idle --> Busy : start',
    'state "Label" as Busy',
    'note right of Busy : text',
    'classDef hot fill:#fdd',
  ],
};
