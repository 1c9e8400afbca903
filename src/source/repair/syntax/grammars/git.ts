import { findingBy, mentionsBy, outsideQuotes, rule, textRule, type Grammar } from '../grammar.js';
import { quote } from '../text.js';
import { foreignComment } from './common.js';
import { foreignStyle } from './styles.js';

const FIELD = '(?:id|tag|type|msg|parent|order)';

export const gitGraph: Grammar = {
  rules: [
    foreignComment,
    foreignStyle,
    // As in git's own commands.
    rule('syntaxForm', /^git +/, ''),
    rule('syntaxForm', /^(?:checkout -b|switch -c) /, 'branch '),
    rule('syntaxForm', /^(commit|merge +\S+) +(?:-m +|message: *|(?<=^merge .*))(?=")/, '$1 id: '),
    rule('syntaxForm', new RegExp(`(?<=") *, *(?=${FIELD}:)`, 'g'), ' '),
    rule('syntaxForm', /(?<= type: *)"?(normal|reverse|highlight)\b"?/i, (type) => type.toUpperCase()),
    textRule(
      'syntaxLabel',
      outsideQuotes(new RegExp(`( (?:id|tag|msg|parent): *)([^\\s"'][^"]*?)(?=$| ${FIELD}:)`)),
      quote,
    ),
  ],
  naming: {
    mentions: (line) =>
      mentionsBy([[/^(?:branch|checkout|switch|merge) +([^\s"][^":]*?)(?:$| +\w+:)/d, 'use']], line),
    probe: (name) => (name === 'main' ? 'commit' : `branch ${name}`),
    quote,
  },
  diagnose: (line) =>
    findingBy(
      [[/^(?!(?:commit|branch|checkout|switch|merge|cherry-pick|title)\b)(\S+)/, 'causeUnknownStatement']],
      line,
    ),
  examples: () => [
    'commit id: "fix" tag: "v1" type: HIGHLIGHT',
    'merge dev id: "join" tag: "v1"',
    'branch dev order: 2',
  ],
};
