import { closerOf } from '../blocks.js';
import {
  findingBy,
  mentionsBy,
  removing,
  rule,
  textRule,
  within,
  type Grammar,
  type Mention,
  type Rule,
} from '../grammar.js';
import { escape, isBalanced, quote } from '../text.js';
import { BRACES, flowchartEdgeLabel, noteBlock, foreignComment } from './common.js';
import { cssStyle } from './styles.js';

/** A string is a name unless it reads as a multiplicity. */
const NAME = String.raw`"(?!(?:[\d.*nm ]+|many|one)")[^"]+"|\x60[^\x60]+\x60|[\p{L}\w]+(?:(?:[./-]|::(?!:))[\p{L}\w]+)*(?:\[\])?`;
const CLASS = `(${NAME})(?:~[^ ]*~)?`;
const RELATION = String.raw`(?:<\||[<*o])?(?:--|\.\.)(?:\|>|[>*]|o(?= ))?`;
const COUNT = '(?:"[^"]*" *)?';
const pattern = (source: string): RegExp => new RegExp(source, 'du');

const LINK = pattern(`^${CLASS} *${COUNT}${RELATION} *${COUNT}${CLASS} *(?::.*)?$`);
/** A multiplicity without its quotes. */
const BARE_COUNT = String.raw`(?:\d+\.\.)?(?:\d+|\*)|\d+\.\.[nN]`;

const NAMED_IN: [RegExp, Mention['role']][] = [
  [LINK, 'use'],
  [pattern(String.raw`^class +${CLASS} *\[`), 'labelled'],
  [pattern(`^class +${CLASS} *(?:$|[{<]|:::)`), 'declaration'],
  [pattern(`^(?:note for|<<[^>]+>>) +${CLASS}`), 'reference'],
  [pattern(`^(?!acc(?:Title|Descr))${CLASS} *:(?!:\\w+ )`), 'use'],
];

const isBody = (block: string): boolean => !!block && !/^(?:namespace|package) /.test(block);
const NOTE = String.raw`^note +(?:(?:left|right|top|bottom) of|over|for) +("[^"]+"|[^\s:]+)`;

/** A member whose type is spelt out in braces over several lines becomes one line. */
const memberInBraces: Rule = (line, { lines, index }) => {
  const closer = /^(?!class ).*\{$/.test(line) ? closerOf(lines, index, BRACES) : undefined;
  if (!closer) return undefined;
  const parts = lines.slice(index, closer + 1).map((part) => part.trim());
  // Without indentation to show it, the line may start another class after a missing brace.
  if (lines[index]!.search(/\S/) !== lines[closer]!.search(/\S/)) return undefined;
  const joined = parts
    .filter(Boolean)
    .join('\n')
    .replace(/(?<![{,;])\n(?!\})/g, ', ')
    .replaceAll('\n', ' ');
  return { code: 'syntaxText', line: joined, others: removing(index, closer) };
};

/** A namespace holds only classes, so its relations go after it. */
const linksInNamespace: Rule = (line, { lines, block, opener, index }) => {
  const closer = block && LINK.test(line) ? closerOf(lines, opener, BRACES) : undefined;
  if (!closer) return undefined;
  const moved = lines.flatMap((other, i) => (i >= index && i < closer && LINK.test(other.trim()) ? i : []));
  const indent = /^\s*/.exec(lines[closer]!)![0];
  const after = [lines[closer], ...moved.map((i) => indent + lines[i]!.trim())].join('\n');
  return {
    code: 'syntaxForm',
    line: '',
    others: { ...Object.fromEntries(moved.map((i) => [i, ''])), [closer]: after },
  };
};

const DECLARATIONS: Rule[] = [
  rule('syntaxForm', /^package (?=.*\{$)/, 'namespace '),
  rule('syntaxName', /^namespace +"([^"]+)"/, 'namespace `$1`'),
  rule('syntaxForm', /^(interface|enum|abstract)(?: class)? +(\S+) *\{$/, 'class $2 {\n  <<$1>>'),
  rule('syntaxForm', /^abstract class +(\w+)$/, 'class $1 <<abstract>>'),
  rule('syntaxForm', pattern(`^(?!(?:class|namespace) *\\{)(?=${CLASS} *\\{$)`), 'class '),
  rule('syntaxForm', /^class +(?:("[^"]+") +as +(\w+)|(\w+) +as +("[^"]+"))/, 'class $2$3[$1$4]'),
  textRule('syntaxLabel', /^(class +\w+\[)(.+)(?=\] *(?:$|\{|:::))/, quote),
  rule(
    'syntaxForm',
    /^class +(\w+(?: *, *\w+)+) +([\w-]+);?$/,
    (names, style) => `cssClass "${names.replaceAll(' ', '')}" ${style}`,
  ),
  rule('syntaxForm', /(?<=^[^:"]*\w)<(\w[\w, ]*)>(?!>)/g, '~$1~'),
];

const RELATIONS: Rule[] = [
  rule('syntaxForm', pattern(`^class +(?=${CLASS} *${COUNT}${RELATION})`), ''),
  // A line is two dashes or two dots, whatever its ends.
  rule(
    'syntaxArrow',
    /^([^\s:<.-]+ *(?:"[^"]*" *)?(?:<\|?|(?<= )[*o])?)(-\.-|-{3,}|-(?=[|>]|(?<=[<|]-) ))(?![-.])/,
    (start, line) => start + (line === '-.-' ? '..' : '--'),
  ),
  flowchartEdgeLabel,
  rule('syntaxForm', pattern(`(?<=^\\S+ )(${BARE_COUNT})(?= ${RELATION})`), '"$1"'),
  rule('syntaxForm', pattern(`(?<=^[^:]*${RELATION} )(${BARE_COUNT})(?= +[^\\s:])`), '"$1"'),
  rule(
    'syntaxForm',
    pattern(`^([^:]*${RELATION}) *([\\p{L}\\w]+) +("(?:${BARE_COUNT}|many|one|[nN])")`),
    '$1 $3 $2',
  ),
  rule('syntaxForm', pattern(`^([^:]*${RELATION} *${COUNT}[\\p{L}\\w]+) +"([^"]+)"$`), '$1 : $2'),
  rule('syntaxForm', pattern(`^([^:]*${RELATION}[^:]*?) *:$`), '$1'),
];

export const classDiagram: Grammar = {
  rules: [
    ...within(isBody, [
      memberInBraces,
      rule('syntaxForm', /^"([^"]+)"$/, '$1'),
      rule('syntaxText', /^(?!class )(.*\{.*)/, (member) =>
        isBalanced(member, '{}') ? escape(member, '{}') : undefined,
      ),
    ]),
    ...within(
      (block) => !isBody(block),
      [
        foreignComment,
        noteBlock(new RegExp(`${NOTE}$`, 'i'), ([, name], text) => `note for ${name} ${quote(text)}`),
        rule(
          'syntaxNote',
          new RegExp(`${NOTE}(?: *: *| +)(\\S.*)`, 'i'),
          (name, text) => `note for ${name} ${quote(text)}`,
        ),
        rule('syntaxNote', /^note *: *(\S.*)/, (text) => `note ${quote(text)}`),
        rule('syntaxNote', /^note +(".*") +for +(\S+)$/, 'note for $2 $1'),
        cssStyle,
        ...DECLARATIONS,
        ...RELATIONS,
        textRule(
          'syntaxText',
          /^(?!(?:class|classDef|style|note|click|link|acc\w+)\b)((?:"[^"]*"|::(?=\w)|[^":])+:)(?!:)(.*[:;].*)/,
          (text) => escape(text.replace(/(?<![&#]\w+);$/, ''), ':;'),
        ),
        linksInNamespace,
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
            [/^(subgraph|participant|enum|interface) /, 'causeOtherType'],
            [/^class \w+ *((?:extends |implements |[(:](?!:))[^{]*)/, 'causeInheritance'],
            [new RegExp(`^([^:]*${RELATION}[^:]*(?:[,&]| ${RELATION} )[^:]*)`), 'causeOneLink'],
            [new RegExp(`^\\S+ +${COUNT}(?!${RELATION} )([<>|*o{}=.-]{2,}) `), 'causeUnknownLink'],
          ],
      line,
    ),
  examples: (block) =>
    isBody(block)
      ? ['+total(items) int']
      : [
          'Order "1" --> "*" Item : holds',
          'class Order["Label"]',
          'note for Order "text"',
          'namespace Shop {',
        ],
};
