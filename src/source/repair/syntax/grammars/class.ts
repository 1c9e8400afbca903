import { findingBy, mentionsBy, rule, textRule, within, type Grammar, type Mention } from '../grammar.js';
import { escape, isBalanced, quote } from '../text.js';
import { BRACES, flowchartEdgeLabel, noteBlock, slashComment } from './common.js';

/** A string is a name unless it reads as a multiplicity. */
const NAME = String.raw`"(?!(?:[\d.*nm ]+|many|one)")[^"]+"|\x60[^\x60]+\x60|[\p{L}\w]+(?:[./-][\p{L}\w]+)*`;
const CLASS = `(${NAME})(?:~[^ ]*~)?`;
const RELATION = String.raw`(?:<\||[<*o])?(?:--|\.\.)(?:\|>|[>*]|o(?= ))?`;
const COUNT = '(?:"[^"]*" *)?';
const pattern = (source: string): RegExp => new RegExp(source, 'du');

const NAMED_IN: [RegExp, Mention['role']][] = [
  [pattern(`^${CLASS} *${COUNT}${RELATION} *${COUNT}${CLASS} *(?::.*)?$`), 'use'],
  [pattern(String.raw`^class +${CLASS} *\[`), 'labelled'],
  [pattern(`^class +${CLASS} *(?:$|[{:<])`), 'declaration'],
  [pattern(`^(?:note for|<<[^>]+>>) +${CLASS}`), 'reference'],
  [pattern(`^(?!acc(?:Title|Descr))${CLASS} *:`), 'use'],
];

const isBody = (block: string): boolean => !!block && !block.startsWith('namespace');
const NOTE = String.raw`^note +(?:(?:left|right|top|bottom) of|over|for) +("[^"]+"|[^\s:]+)`;

export const classDiagram: Grammar = {
  rules: [
    ...within(isBody, [
      rule('syntaxForm', /^"([^"]+)"$/, '$1'),
      rule('syntaxText', /^(?!class )(.*\{.*)/, (member) =>
        isBalanced(member, '{}') ? escape(member, '{}') : undefined,
      ),
    ]),
    ...within(
      (block) => !isBody(block),
      [
        slashComment,
        noteBlock(new RegExp(`${NOTE}$`, 'i'), ([, name], text) => `note for ${name} ${quote(text)}`),
        rule(
          'syntaxNote',
          new RegExp(`${NOTE}(?: *: *| +)(\\S.*)`, 'i'),
          (name, text) => `note for ${name} ${quote(text)}`,
        ),
        rule(
          'syntaxForm',
          /^(interface|enum|abstract)(?: class)? +(\S+) *\{$/,
          (kind, name) => `class ${name} {\n  <<${kind}>>`,
        ),
        rule('syntaxForm', pattern(`^class +(?=${CLASS} *${COUNT}${RELATION})`), ''),
        rule('syntaxForm', /(?<=^[^:"]*\w)<(\w[\w, ]*)>(?!>)/g, '~$1~'),
        rule(
          'syntaxArrow',
          /^([^\s:]+ *(?:"[^"]*" *)?)(?<![-.])(->|-\.->)/,
          (from, arrow) => from + (arrow === '->' ? '-->' : '..>'),
        ),
        flowchartEdgeLabel,
        textRule(
          'syntaxText',
          /^(?!(?:class|classDef|style|note|click|link|acc\w+)\b)((?:"[^"]*"|[^":])+:)(?!::)(.*[:;].*)/,
          (text) => escape(text.replace(/(?<![&#]\w+);$/, ''), ':;'),
        ),
      ],
    ),
  ],
  naming: {
    mentions: (line, block) => (isBody(block) ? [] : mentionsBy(NAMED_IN, line)),
    probe: (name) => `${name} --> ${name}`,
    quote: (name) => `\`${name}\``,
    // A keyword is one even between backticks.
    declare: (id, name) => (id === name ? `class ${id}` : `class ${id}[${quote(name)}]`),
  },
  blocks: BRACES,
  diagnose: (line, block) =>
    findingBy(
      isBody(block)
        ? [[/^class .*\{/, 'causeNestedClass']]
        : [
            [/^(subgraph|participant|package|enum|interface) /, 'causeOtherType'],
            [/^class \S+ (extends|implements) /, 'causeOtherType'],
            [new RegExp(`^\\S+ +${COUNT}(?!${RELATION} )([<>|*o{}=.-]{2,}) `), 'causeUnknownLink'],
          ],
      line,
    ),
  example: (block) => (isBody(block) ? '+total(items) int' : 'Order --> Item : holds'),
};
