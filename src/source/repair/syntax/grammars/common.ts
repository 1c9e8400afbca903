/** Rules that several diagram types share. */
import { removing, rule, type Blocks, type Rule } from '../grammar.js';

export const BRACES: Blocks = { opens: /^(?!%%).*\{$/, closes: /^\}/, closer: '}' };

/** A whole line that is a comment in another language. After a statement, the same marks may be text. */
export const foreignComment = rule(
  'syntaxComment',
  /^(?:(?:\/\/+|[#%]) (?!.*(?:->|--))(.*)|\/\*(.*)\*\/|<!--(.*)-->)$/,
  (...texts) => `%% ${texts.join('').trim()}`,
);

export const titleWithColon = rule('syntaxForm', /^title ?: */, 'title ');

/** `a -->|text| b` and `a -- text --> b`, in a type that writes `a --> b : text`. */
export const flowchartEdgeLabel = rule(
  'syntaxForm',
  /^(\S+) *(?:(-->|\.\.>|--) *\|([^|]+)\||-- ([^->][^>]*) -->) *([^\s:]+)$/,
  (from, arrow, piped, between, to) => `${from} ${arrow || '-->'} ${to} : ${(piped || between).trim()}`,
);

const LONGEST_NOTE = 50;

/** A note written as in a state diagram, from a line that `start` matches down to `end note`. */
export function noteBlock(start: RegExp, write: (match: RegExpExecArray, text: string) => string): Rule {
  return (line, { lines, index }) => {
    const match = start.exec(line);
    if (!match) return undefined;
    const following = lines.slice(index + 1, index + 1 + LONGEST_NOTE).map((next) => next.trim());
    const end = following.findIndex((next) => /^(?:end ?note$|note (?:left|right|over|for) )/i.test(next));
    if (end < 1 || !/^end/i.test(following[end]!)) return undefined;
    return {
      code: 'syntaxNote',
      line: write(match, following.slice(0, end).join('<br>')),
      others: removing(index, index + 1 + end),
    };
  };
}
