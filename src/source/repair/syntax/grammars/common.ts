/** Rules that several diagram types share. */
import { rule, type Blocks, type Rule } from '../grammar.js';

export const BRACES: Blocks = { opens: /^(?!%%).*\{$/, closes: /^\}/, closer: '}' };

export const slashComment = rule('syntaxComment', /^\/\/+(?= )/, '%%');

/** For a type that has no styles. They hold no words of the diagram's, so nothing is lost without them. */
export const foreignStyle = rule('syntaxStyle', /^(?=(?:style|classDef|linkStyle) \S.* [\w-]+:\S)/, '%% ');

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
      others: Object.fromEntries(following.slice(0, end + 1).map((_, i) => [index + 1 + i, ''])),
    };
  };
}
