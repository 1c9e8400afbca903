/** The text of a sequence diagram's messages, and its notes. */
import { removing, rule, textRule, type Rule } from '../grammar.js';
import { escape, isBalanced } from '../text.js';
import { noteBlock } from './common.js';
import { mentions, MESSAGE, NOTE, pattern, SIGNAL } from './sequence-patterns.js';

const STATEMENT = pattern(String.raw`^\s*(?:${SIGNAL} *:|${NOTE} |(?:de)?activate \S+\s*$|end\s*$|$)`);
/** What is a statement, in Mermaid or in a language like it, or was meant as one. */
const NOT_TEXT =
  /^(?:(?:participant|actor|create|destroy|(?:de)?activate|note|loop|alt|opt|par|and|critical|option|break|rect|box|links?|title|autonumber|if|elif|return|group|style|class(?:def)?|else(?:if)?|end\w*)\b|%%|==|\.{3}|```|$)|^[^\s:"]+ *<?[-=.]+[>x)]/i;
const LIST_ITEM = /^(?:[-*•]|\d+[.)]) /;
const LONGEST_TEXT = 50;

const indentOf = (line: string): number => line.search(/\S/);

/** A semicolon ends a statement only where another plainly follows it. */
function escapeSemicolons(text: string): string {
  const [first, ...rest] = escape(text, '#').split(/(?<!#\w+);/);
  return first + rest.map((part) => (STATEMENT.test(part) ? ';' : '#59;') + part).join('');
}

/** The lines after a note, and those after a message that is plainly unfinished, are more of its text. */
const textThatRunsOn: Rule = (line, { lines, index }) => {
  const start = lines[index - 1]!;
  const isNote = pattern(`^\\s*${NOTE} [^:]+:`).test(start);
  if (NOT_TEXT.test(line) || !(isNote || MESSAGE.test(start.trim()))) return undefined;
  const isUnfinished = !isBalanced(start.slice(start.indexOf(':'))) || /(?:[,:]|<br ?\/?>)\s*$/.test(start);
  if (!(isNote || isUnfinished || LIST_ITEM.test(line) || indentOf(lines[index]!) > indentOf(start)))
    return undefined;

  const following = lines.slice(index, index + LONGEST_TEXT).map((next) => next.trim());
  const count = [...following, ''].findIndex((next) => NOT_TEXT.test(next) || STATEMENT.test(next));
  if (!count) return undefined;
  const text = following.slice(0, count).map((next) => escape(next, '#;'));
  const joined = [start.trimEnd(), ...text].join('<br>').replace(/(<br ?\/?>|^[^:]*:)<br>/g, '$1');
  const hasEnd = isNote && /^end ?note$/i.test(following[count] ?? '');
  const others = { [index - 1]: joined, ...removing(index, index + count - (hasEnd ? 0 : 1)) };
  return { code: 'syntaxLineBreak', line: '', others };
};

/** A note takes two names at most, and covers those between them. One without names is over all. */
const noteOverMany: Rule = (line, { lines, index }) => {
  const [, start, list, text] =
    /^(note)(?: +over +([^:,]+(?:,[^:,]+){2,})| +over| +across|) *(:.*)/i.exec(line) ?? [];
  if (!start) return undefined;
  const order = [
    ...new Set(lines.slice(0, index).flatMap((earlier) => mentions(earlier.trim()).map(({ name }) => name))),
  ];
  const names = list?.split(',').map((name) => name.trim()) ?? order;
  if (!names.length || !names.every((name) => order.includes(name))) return undefined;
  const sorted = order.filter((name) => names.includes(name));
  return { code: 'syntaxNote', line: `${start} over ${[...new Set([sorted[0], sorted.at(-1)])]}${text}` };
};

/** `Note a: text`, where `a` is a participant. */
const noteWithoutSide: Rule = (line, { lines }) => {
  const [, start, name, text] = /^(note) +(?:(?:on|for) +)?([^\s:]+) *(:.*)/i.exec(line) ?? [];
  const isNamed = (other: string): boolean => mentions(other.trim()).some((mention) => mention.name === name);
  return start && lines.some(isNamed)
    ? { code: 'syntaxNote', line: `${start} over ${name}${text}` }
    : undefined;
};

export const TEXT_RULES: Rule[] = [
  textThatRunsOn,
  rule('syntaxNote', /^(note +(?:left|right)) +(?!of )/i, '$1 of '),
  rule('syntaxNote', /^(note +)(?:left|right) of(?= [^:]+,[^:]+:)/i, '$1over'),
  rule('syntaxNote', pattern(`^(${NOTE} [^:"]+) "(.+)"$`), '$1: $2'),
  noteBlock(pattern(`^${NOTE} [^:]+$`), ([start], text) => `${start}: ${text}`),
  noteOverMany,
  noteWithoutSide,
  rule('syntaxForm', pattern(`^((?:${SIGNAL}|${NOTE} [^:：]+) *)：`), '$1: '),
  textRule(
    'syntaxSemicolon',
    /^((?:loop|alt|else|opt|par|and|critical|option|break|title) |participant \S+ as |actor \S+ as |[^:;]*:)(.*;.*)/i,
    escapeSemicolons,
  ),
];
