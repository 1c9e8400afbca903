/** The lines inside an entity. Their standard form is `type name keys "comment"`. */
import { rule, type Rule } from '../grammar.js';
import { quote } from '../text.js';

const KEY = /^(?:PK|FK|UK)$/i;
/** `PK`, `(PK)`, `[PK]`, `PK,FK`, `PK/FK` or `PK_FK`. */
const KEYS = /^[[(<]*(?:(?:PK|FK|UK)[\s,/_+]*)+[\])>]*,?$/i;
const CONSTRAINT = /^(?:not null|null(?:able)?|unique|(?:primary|foreign) key|auto_?increment|references)\b/i;
/** In small letters, these may be the last word of a name. */
const IN_CAPITALS = /^(?:PRIMARY|FOREIGN|KEY|INDEX|UNSIGNED|DEFAULT|UQ)\b/;
const PLAIN_WORD = /^[*\p{L}_][\p{L}\w[\]().,*~-]*\??$/u;
const WORD = /"[^"]*"|`[^`]*`|(?:\([^()]*\)|<[^"]*>|[^\s"])+/g;
/** A comment at the end of the line, in either kind of quotes or after another language's mark. */
const COMMENT = / +(?:(".*")|'(.*)'|(?:\/\/|--|# ) *(.*))$/;

function spell(written: string): string {
  if (written.startsWith('`')) return written;
  const word = written.replace(/, +/g, ',').replace(/^(\w+)<([\w,]+)>$/, '$1~$2~');
  return PLAIN_WORD.test(word) && !KEY.test(word) ? word : `\`${written}\``;
}

/** What SQL would put after the name goes into the comment. */
function attribute(line: string): string | undefined {
  const statement = line.replace(/[,;]$/, '');
  const [ending = '', ...comments] = COMMENT.exec(statement) ?? [];
  const [type, name, ...rest] = statement.slice(0, statement.length - ending.length).match(WORD) ?? [];
  if (!type || !name || [type, name].some((word) => word.startsWith('"') || /[{}]|:$|^:/.test(word)))
    return undefined;
  // `id PK` has no type, and `PRIMARY KEY id` is no attribute.
  if (/^(?:PK|FK|UK),?$/.test(name) || IN_CAPITALS.test(type)) return undefined;
  // Any other word after the name may be a part of it, unless it is in another script.
  const [next = '"'] = rest;
  const isOtherScript = /^\w+$/.test(name) && /^[^\0-\u024f]/.test(next);
  const isRemark = /^["(]/.test(next) || CONSTRAINT.test(rest.join(' ')) || IN_CAPITALS.test(next);
  if (!isRemark && !KEYS.test(next) && !isOtherScript) return undefined;

  const keys = rest.flatMap((word) => (KEYS.test(word) ? word.match(/[PFU]K/gi)! : []));
  const remarks = [...rest.filter((word) => !KEYS.test(word)), comments.join('')].filter(Boolean);
  const comment = remarks.map((remark) => remark.replace(/^"(.*)"$/, '$1')).join(' ');
  return [spell(type), spell(name), keys.join(', '), comment && quote(`"${comment}"`)]
    .filter(Boolean)
    .join(' ');
}

const TABLE_CONSTRAINT = /^(\s*)((?:PRIMARY|FOREIGN) KEY|UNIQUE(?: KEY)?|INDEX|CHECK) *(\([^`"]*?),?\s*$/;

/**
 * A constraint of the whole table is shown as it is written, in a row of its own. All are respelt at once, since
 * the parser takes one with an even number of words for several attributes.
 */
const tableConstraints: Rule = (line, { lines }) => {
  if (!TABLE_CONSTRAINT.test(line)) return undefined;
  const asRow = (written: string): string => written.replace(TABLE_CONSTRAINT, '$1`$2` `$3`');
  const others = Object.fromEntries(
    lines.flatMap((other, i) => (TABLE_CONSTRAINT.test(other) ? [[i, asRow(other)]] : [])),
  );
  return { code: 'syntaxForm', line: asRow(line), others };
};

export const ATTRIBUTE_RULES: Rule[] = [
  tableConstraints,
  rule('syntaxForm', /^([^\s:"]+) *: *(?!(?:PK|FK|UK)\b)((?:\([^()]*\)|<[^"]*>|[^\s",;])+),?/, '$2 $1'),
  rule('syntaxForm', /^(PK|FK|UK) +(\S+ +[^\s"]+)/, '$2 $1'),
  rule('syntaxForm', /^(?!%%)(.+)/, attribute),
];
