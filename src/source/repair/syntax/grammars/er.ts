import { findingBy, mentionsBy, rule, textRule, within, type Grammar, type Mention } from '../grammar.js';
import { quote, requote } from '../text.js';
import { BRACES, foreignComment } from './common.js';
import { ATTRIBUTE_RULES } from './er-attribute.js';
import { cssStyle } from './styles.js';

const RELATION = String.raw`[|}][|o](?:--|\.\.)[|o][|{]`;
const NAME = String.raw`"[^"]+"|[^\s"[{:|}](?:[^"[{:|}]*[^\s"[{:|}])?`;
const pattern = (source: string): RegExp => new RegExp(source, 'd');

const NAMED_IN: [RegExp, Mention['role']][] = [
  [pattern(`^(${NAME}) *${RELATION} *(${NAME}) *:`), 'use'],
  [pattern(String.raw`^(${NAME}) *\[`), 'labelled'],
  [pattern(String.raw`^(${NAME}) *\{`), 'declaration'],
];

export const er: Grammar = {
  rules: [
    foreignComment,
    ...within(Boolean, ATTRIBUTE_RULES),
    ...within(
      (block) => !block,
      [
        cssStyle,
        // A crow's foot opens towards its entity, and the line has two dashes.
        rule(
          'syntaxArrow',
          / ([|{}])([|o])(-{1,3}|\.{1,3})([|o])([|{}]) /,
          (from, inner, line, outer, to) =>
            ` ${from.replace('{', '}')}${inner}${line[0]!.repeat(2)}${outer}${to.replace('}', '{')} `,
        ),
        rule('syntaxForm', new RegExp(`^(.*${RELATION} *[^\\s:"]+) +("[^"]+")$`), '$1 : $2'),
        textRule('syntaxLabel', new RegExp(`^(.*${RELATION}(?:"[^"]*"|[^":])+: *)([^\\s:].*)`), requote),
        rule('syntaxForm', new RegExp(`^(.*${RELATION} *(?:"[^"]+"|[^\\s:"]+)) *:?$`), '$1 : ""'),
      ],
    ),
  ],
  naming: {
    mentions: (line, block) => (block ? [] : mentionsBy(NAMED_IN, line)),
    // Without quotes, the parser takes a name with spaces for several entities, except before the colon.
    probe: (name) => `${name} ||--|| ${name} : has`,
    isOneName: (name) => !/^(?:entity|table|class) /i.test(name),
    quote,
  },
  blocks: { ...BRACES, opens: /^(?!%%).*(?<![-.][|o])\{$/ },
  diagnose: (line, block) =>
    findingBy(
      block
        ? [[/^./, 'causeAttribute']]
        : [
            [new RegExp(`^\\S+ +(?!${RELATION})([<>|*o{}=.1-]{2,}) `), 'causeCardinality'],
            [new RegExp(`^([^:]*${RELATION}[^:]*${RELATION}[^:]*)`), 'causeOneLink'],
          ],
      line,
    ),
  examples: (block) => [block ? 'int id PK "comment"' : 'ORDER ||--o{ ITEM : holds'],
};
