import { findingBy, mentionsBy, rule, textRule, type Grammar, type Mention } from '../grammar.js';
import { escape, quote } from '../text.js';
import { BRACES, flowchartEdgeLabel, slashComment } from './common.js';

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

export const state: Grammar = {
  rules: [
    slashComment,
    rule('syntaxArrow', /^([^:]*[^:-])(?:->|→)(?!>)/, '$1-->'),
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
        [/^\S+ +(?!--> )([<>|=.-]{2,}) /, 'causeUnknownLink'],
        [/^.*-->$/, 'causeNoTarget'],
      ],
      line,
    ),
  example: () => 'Idle --> Busy : start',
};
