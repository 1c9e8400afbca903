import { findingBy, mentionsBy, rule, textRule, within, type Grammar, type Mention } from '../grammar.js';
import { quote } from '../text.js';
import { BRACES, slashComment } from './common.js';

const RELATION = String.raw`[|}][|o](?:--|\.\.)[|o][|{]`;
const NAME = String.raw`"[^"]+"|[^\s"[{:|}](?:[^"[{:|}]*[^\s"[{:|}])?`;
const pattern = (source: string): RegExp => new RegExp(source, 'd');

const NAMED_IN: [RegExp, Mention['role']][] = [
  [pattern(`^(${NAME}) *${RELATION} *(${NAME}) *:`), 'use'],
  [pattern(String.raw`^(${NAME}) *\[`), 'labelled'],
  [pattern(String.raw`^(${NAME}) *\{`), 'declaration'],
];

const KEY = /^(?:PK|FK|UK)$/i;
const CONSTRAINT = /^(?:NOT|NULL|UNIQUE|PRIMARY|FOREIGN|KEY|AUTO_?INCREMENT|INDEX|UNSIGNED|DEFAULT)$/;
const PLAIN_WORD = /^[*\p{L}_][\p{L}\w[\]().,*~-]*\??$/u;
const WORD = /"[^"]*"|`[^`]*`|(?:\([^()]*\)|<[^"]*>|[^\s"])+/g;

/** Writes `type name keys "comment"`. What SQL would put after the name goes into the comment. */
function attribute(line: string): string | undefined {
  const [type, name, ...rest] = line.match(WORD) ?? [];
  if (!type || !name || [type, name].some((word) => word.startsWith('"') || /[{}]|:$|^:/.test(word)))
    return undefined;
  const words = rest.flatMap((word) => (word.startsWith('"') ? word : word.split(',').filter(Boolean)));
  const keys = words.filter((word) => KEY.test(word));
  const remarks = words.filter((word) => !KEY.test(word));
  // Any other word may be a part of the name. `id PK` has no type, and `PRIMARY KEY(a)` is no attribute.
  const isRemark = !remarks[0] || remarks[0].startsWith('"') || CONSTRAINT.test(remarks[0]);
  if (!isRemark || /^(?:PK|FK|UK),?$/.test(name) || CONSTRAINT.test(type)) return undefined;

  const spell = (written: string): string => {
    const word = written.replace(/, +/g, ',').replace(/^(\w+)<([\w,]+)>$/, '$1~$2~');
    return word.startsWith('`') || (PLAIN_WORD.test(word) && !KEY.test(word)) ? word : `\`${written}\``;
  };
  const comment = remarks.length && quote(remarks.map((word) => word.replaceAll('"', '')).join(' '));
  return [spell(type), spell(name), keys.join(', '), comment].filter(Boolean).join(' ');
}

export const er: Grammar = {
  rules: [
    slashComment,
    ...within(Boolean, [
      rule('syntaxForm', /^([^\s:"]+) *: *(?!(?:PK|FK|UK)\b)((?:\([^()]*\)|<[^"]*>|[^\s",])+),?/, '$2 $1'),
      rule('syntaxForm', /^(?!%%)(.+)/, attribute),
    ]),
    ...within(
      (block) => !block,
      [
        textRule('syntaxLabel', new RegExp(`^(.*${RELATION}(?:"[^"]*"|[^":])+: *)([^\\s:].*)`), quote),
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
        : [[new RegExp(`^\\S+ +(?!${RELATION})([<>|*o{}=.-]{2,}) `), 'causeUnknownLink']],
      line,
    ),
  example: (block) => (block ? 'int id PK "comment"' : 'ORDER ||--o{ ITEM : holds'),
};
