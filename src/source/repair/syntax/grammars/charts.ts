import { findingBy, removing, rule, textRule, type Grammar, type Rule } from '../grammar.js';
import { itemsOf, quote, requote } from '../text.js';
import { foreignComment, titleWithColon } from './common.js';
import { foreignStyle } from './styles.js';

const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d+)?|\.\d+)`;
const COMMON = [foreignComment, titleWithColon];
const axisKeyword = rule('syntaxForm', /^([xy])[ _-]?axis\b:?/i, (axis) => `${axis.toLowerCase()}-axis`);

export const pie: Grammar = {
  rules: [
    ...COMMON,
    foreignStyle,
    rule(
      'syntaxForm',
      new RegExp(`^(?!title |%%)(?:(.*\\S) *[:：]|("[^"]+") *[=,]) *("?)(${NUMBER}) ?%?\\3[,;]?$`),
      (label, string, _, value) => `${requote(label || string)} : ${value}`,
    ),
  ],
  diagnose: (line) =>
    findingBy(
      [
        [/: *([^:]+)$/, 'causeNumber'],
        [/^[^:]+$/, 'causeNoColon'],
      ],
      line,
    ),
  examples: () => ['"Tea" : 40'],
};

const LONGEST_LIST = 200;

/** A list in square brackets that runs over several lines. */
const listOverLines: Rule = (line, { lines, index }) => {
  if (!/\[[^\]]*$/.test(line)) return undefined;
  const following = lines.slice(index + 1, index + LONGEST_LIST).map((next) => next.trim());
  const last = following.findIndex((next) => /[[\]]/.test(next));
  if (!/^[^[]*\]$/.test(following[last] ?? '')) return undefined;
  const joined = [line, ...following.slice(0, last + 1)].join(' ').replace('[ ', '[').replace(/ \]$/, ']');
  return { code: 'syntaxForm', line: joined, others: removing(index, index + 1 + last) };
};

/** `0 - 100`, `0% to 100%`, `min 0 max 100` or `[0, 100]`, at the end of an axis. */
const RANGE = String.raw`(?:min +|\[)?(${NUMBER})%? *(?:-{1,2}>|→|to|max|\.{2,3}| -|, *(?=.*\]$)) *(${NUMBER})%?\]?$`;

const numbers = (list: string): string =>
  list.replace(/,\s*$/, '').replace(new RegExp(`"(${NUMBER})%?"|(${NUMBER}) ?%`, 'g'), '$1$2');

export const xychart: Grammar = {
  rules: [
    ...COMMON,
    foreignStyle,
    axisKeyword,
    listOverLines,
    textRule('syntaxLabel', /^(title +)(\S.*)/, quote),
    rule('syntaxForm', /^((?:[xy]-axis|bar|line)(?: +"[^"]+")?) *: */, '$1 '),
    rule('syntaxForm', /^(x-axis|bar|line) +(\[.*\]) +("[^"]+")$/, '$1 $3 $2'),
    rule('syntaxForm', /^((?:bar|line)\b[^[{]*)\{([^:{}]*)\}$/, '$1[$2]'),
    rule('syntaxArrow', new RegExp(`^((?:y-axis|x-axis(?!.*\\]$))(?: [^[]*?)? )${RANGE}`), '$1$2 --> $3'),
    textRule(
      'syntaxLabel',
      new RegExp(`^((?:[xy]-axis|bar|line) +)(?!${NUMBER} *-->)([^\\s"[][^[]*?)(?= *\\[| +${NUMBER} *-->|$)`),
      (text) => (/-->|", *"|^[\d., ]+$/.test(text) ? text : requote(text)),
    ),
    textRule('syntaxLabel', /^(x-axis +(?:"[^"]*" *)?\[)(.*)(?=\]$)/, (list) =>
      itemsOf(list).map(requote).join(', '),
    ),
    textRule('syntaxForm', /^((?:bar|line) +(?:"[^"]*" *)?\[)(.*)(?=\]$)/, numbers),
  ],
  diagnose: (line) =>
    findingBy(
      [
        [/^(?!(?:title|[xy]-axis|bar|line)\b)(\S+)/, 'causeUnknownStatement'],
        [new RegExp(`^(?:bar|line)\\b.*?[[,] *(?! |${NUMBER} *[,\\]])([^,\\]]+)`), 'causeNumber'],
      ],
      line,
    ),
  examples: () => [
    'bar "Sales" [10, 25, 40]',
    'line "Sales" [10, 25, 40]',
    'x-axis "Month" [Jan, Feb, Mar]',
    'y-axis "Sales" 0 --> 100',
  ],
};

/** The parser takes `1` and `0.5`, but neither `1.0` nor `.5`. */
const fraction = (text: string): string => (+text >= 0 && +text <= 1 ? String(+text) : text);

export const quadrantChart: Grammar = {
  rules: [
    ...COMMON,
    axisKeyword,
    rule('syntaxForm', /^quadrant[ _-]?([1-4])\b:?/i, 'quadrant-$1'),
    textRule('syntaxLabel', /^([xy]-axis +)(\S.*)/, (text) =>
      text
        .split(/--?>|→/)
        .map((end) => end.trim() && quote(end))
        .join(' --> ')
        .trim(),
    ),
    textRule('syntaxLabel', /^(quadrant-\d +)(\S.*)/, quote),
    rule(
      'syntaxLabel',
      /^(?!title |%%|[xy]-axis |quadrant-)(.*?[^\s:])(:::\w+)?(?: *: *[[(]?| +\[) *([\d.]+) *, *([\d.]+) *(?:[\])]|$)/,
      (name, style, x, y) => `${quote(name)}${style}: [${fraction(x)}, ${fraction(y)}]`,
    ),
  ],
  diagnose: (line) => findingBy([[/: *(\[.*\])/, 'causePoint']], line),
  examples: () => ['Tea: [0.3, 0.6]', 'x-axis Low --> High', 'y-axis Low --> High'],
};

export const radar: Grammar = {
  rules: [...COMMON, textRule('syntaxLabel', /(?<=^(?:axis|curve) [^"]*)(\w\[)([^"[\]]+)(?=\])/g, quote)],
  examples: () => ['curve a["Label"]{1, 2, 3}', 'axis a["Label"], b, c'],
};

export const packet: Grammar = {
  rules: [...COMMON, textRule('syntaxLabel', /^(\+?\d+(?:-\d+)? *: *)(\S.*)/, quote)],
  examples: () => ['0-15: "Port"'],
};

export const treemap: Grammar = {
  rules: [
    foreignComment,
    textRule(
      'syntaxLabel',
      new RegExp(`^(?!title |classDef |%%|["'])()([^:]*[^\\s:])(?= *(?:: *${NUMBER})?(?::::\\w+)?$)`),
      quote,
    ),
  ],
  examples: () => ['"Tea": 40'],
};
