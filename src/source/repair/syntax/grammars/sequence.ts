import {
  findingBy,
  mentionsBy,
  rule,
  textRule,
  type Grammar,
  type Mention,
  type Rewrite,
  type Rule,
} from '../grammar.js';
import { escape } from '../text.js';
import { foreignStyle, noteBlock, slashComment } from './common.js';

const ARROW = String.raw`(?:<<)?--?(?:>>|>|x|\))`;
const NAME = String.raw`[^\s<>:：,;+-](?:[^<>:：,;]*?[^\s<>:：,;-])?`;
const SIGNAL = String.raw`(${NAME}) *(?:\(\))?${ARROW}(?:\(\))? *[+-]? *(${NAME})`;
const NOTE = 'note +(?:left of|right of|over)';
const pattern = (source: string): RegExp => new RegExp(source, 'di');

const MESSAGE = pattern(`^${SIGNAL} *:`);
const STATEMENT = pattern(String.raw`^\s*(?:${SIGNAL} *:|${NOTE} |(?:de)?activate \S+\s*$|end\s*$|$)`);

const NAMED_IN: [RegExp, Mention['role']][] = [
  [pattern(String.raw`^(?:create +)?(?:participant|actor) +([^\s@]+)(?:@\{.*\})? +as `), 'labelled'],
  [pattern(`^(?:create +)?(?:participant|actor) +(${NAME});?$`), 'declaration'],
  [pattern(`^${NOTE} +(${NAME})(?: *, *(${NAME}))? *:`), 'use'],
  [pattern(`^(?:(?:de)?activate|destroy) +(${NAME});?$`), 'use'],
  [MESSAGE, 'use'],
];
const mentions = (line: string): Mention[] => mentionsBy(NAMED_IN, line);

/** A semicolon ends a statement only where another plainly follows it. */
function escapeSemicolons(text: string): string {
  const [first, ...rest] = escape(text, '#').split(/(?<!#\w+);/);
  return first + rest.map((part) => (STATEMENT.test(part) ? ';' : '#59;') + part).join('');
}

/** A note takes two names at most, and covers those between them. */
const noteOverMany: Rule = (line, { lines, index }) => {
  const [, start, list, text] = /^(note +over +)([^:,]+(?:,[^:,]+){2,})(:.*)/i.exec(line) ?? [];
  if (!list) return undefined;
  const order = lines.slice(0, index).flatMap((earlier) => mentions(earlier.trim()).map(({ name }) => name));
  const names = list.split(',').map((name) => name.trim());
  if (!names.every((name) => order.includes(name))) return undefined;
  names.sort((a, b) => order.indexOf(a) - order.indexOf(b));
  return { code: 'syntaxForm', line: `${start}${names[0]},${names.at(-1)}${text}` };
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
    slashComment,
    foreignStyle,
    noteBlock(pattern(`^${NOTE} [^:]+$`), ([start], text) => `${start}: ${text}`),
    noteOverMany,
    rule('syntaxForm', pattern(`^((?:${SIGNAL}|${NOTE} [^:：]+) *)：`), '$1: '),
    rule('syntaxForm', pattern(String.raw`^[\w.]+ *${ARROW} *[+-]?[\w.]+$`), '$&:'),
    rule('syntaxForm', /^end (?:loop|alt|opt|par|rect|box|critical|break)$/i, 'end'),
    textRule(
      'syntaxSemicolon',
      /^((?:loop|alt|else|opt|par|and|critical|option|break|title) |participant \S+ as |actor \S+ as |[^:;]*:)(.*;.*)/i,
      escapeSemicolons,
    ),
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
  blocks: {
    opens: /^(?:loop|alt|opt|par|par_over|critical|break|rect|box)(?:$|\s(?!\s*--?[>x)]))/i,
    closes: /(?:^|; *)end(?: \w+)? *(?:;|$|%%)/i,
    closer: 'end',
  },
  diagnose: (line) =>
    findingBy(
      [
        [/^(else|and|option)\b(?! *-)/i, 'causeBranch'],
        [/^(subgraph|class|classDef|state) /, 'causeOtherType'],
        [pattern(`^(?:${NAME} *${ARROW}|${NOTE} )[^:]*$`), 'causeNoColon'],
        [/^[\w ]+?([<=.~-][<>=.~|*-]+)[\w ]+:/, 'causeUnknownLink'],
        [/^(?!note\b)[^:>]+$/i, 'causeNoStatement'],
      ],
      line,
    ),
  example: () => 'a->>b: text',
};
