import { findingBy, rule, textRule, type Grammar } from '../grammar.js';
import { itemsOf, quote } from '../text.js';
import { foreignStyle, slashComment, titleWithColon } from './common.js';

const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d+)?|\.\d+)`;
const COMMON = [slashComment, titleWithColon];
const axisKeyword = rule('syntaxForm', /^([xy])[ _]?axis\b:?/i, (axis) => `${axis.toLowerCase()}-axis`);

export const pie: Grammar = {
  rules: [
    ...COMMON,
    foreignStyle,
    rule(
      'syntaxForm',
      new RegExp(`^(?!title |%%)(?:(.*\\S) *[:：]|("[^"]+")) *(${NUMBER}) ?%?,?$`),
      (label, string, value) => `${/^'.*'$/.test(label) ? label : quote(label || string)} : ${value}`,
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
  example: () => '"Tea" : 40',
};

const numbers = (list: string): string =>
  list.replace(new RegExp(`"(${NUMBER})%?"|(${NUMBER}) ?%`, 'g'), '$1$2');

export const xychart: Grammar = {
  rules: [
    ...COMMON,
    foreignStyle,
    axisKeyword,
    textRule('syntaxLabel', /^(title +)(\S.*)/, quote),
    rule('syntaxForm', /^(x-axis|bar|line) +(\[.*\]) +("[^"]+")$/, '$1 $3 $2'),
    rule('syntaxForm', /^((?:bar|line)\b[^[{]*)\{([^:{}]*)\}$/, '$1[$2]'),
    rule('syntaxArrow', new RegExp(`^([xy]-axis .*${NUMBER}) *(?:->|→|to) *(${NUMBER})$`), '$1 --> $2'),
    textRule(
      'syntaxLabel',
      new RegExp(`^((?:[xy]-axis|bar|line) +)(?!${NUMBER} *-->)([^\\s"[][^[]*?)(?= *\\[| +${NUMBER} *-->|$)`),
      (text) => (text.includes('-->') ? text : quote(text)),
    ),
    textRule('syntaxLabel', /^(x-axis +(?:"[^"]*" *)?\[)(.*)(?=\]$)/, (list) =>
      itemsOf(list).map(quote).join(', '),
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
  example: () => 'bar "Sales" [10, 25, 40]',
};

/** The parser takes `1` and `0.5`, but neither `1.0` nor `.5`. */
const fraction = (text: string): string => (+text >= 0 && +text <= 1 ? String(+text) : text);

export const quadrantChart: Grammar = {
  rules: [
    ...COMMON,
    axisKeyword,
    rule('syntaxForm', /^quadrant[ _]?([1-4])\b/i, 'quadrant-$1'),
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
      /^(?!title |%%)(.*?[^\s:])(:::\w+)? *: *\[ *([\d.]+) *, *([\d.]+) *\]/,
      (name, style, x, y) => `${quote(name)}${style}: [${fraction(x)}, ${fraction(y)}]`,
    ),
  ],
  diagnose: (line) => findingBy([[/: *(\[.*\])/, 'causePoint']], line),
  example: () => 'Tea: [0.3, 0.6]',
};

export const radar: Grammar = {
  rules: [...COMMON, textRule('syntaxLabel', /(?<=^(?:axis|curve) [^"]*)(\w\[)([^"[\]]+)(?=\])/g, quote)],
  example: () => 'curve a["Label"]{1, 2, 3}',
};

export const packet: Grammar = {
  rules: [...COMMON, textRule('syntaxLabel', /^(\+?\d+(?:-\d+)? *: *)(\S.*)/, quote)],
  example: () => '0-15: "Port"',
};

export const treemap: Grammar = {
  rules: [
    slashComment,
    textRule(
      'syntaxLabel',
      new RegExp(`^(?!title |classDef |%%|["'])()([^:]*[^\\s:])(?= *(?:: *${NUMBER})?(?::::\\w+)?$)`),
      quote,
    ),
  ],
  example: () => '"Tea": 40',
};
