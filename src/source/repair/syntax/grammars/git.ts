import { findingBy, mentionsBy, rule, textRule, type Grammar } from '../grammar.js';
import { quote } from '../text.js';
import { foreignStyle, slashComment } from './common.js';

const FIELD = '(?:id|tag|type|msg|parent|order)';

export const gitGraph: Grammar = {
  rules: [
    slashComment,
    foreignStyle,
    rule('syntaxForm', /^(?:checkout -b|switch -c) /, 'branch '),
    textRule(
      'syntaxLabel',
      new RegExp(
        `(?<=^[^"]*(?:"[^"]*"[^"]*)*)( (?:id|tag|msg|parent): *)([^\\s"'][^"]*?)(?=$| ${FIELD}:)`,
        'g',
      ),
      quote,
    ),
  ],
  naming: {
    mentions: (line) =>
      mentionsBy([[/^(?:branch|checkout|switch|merge) +([^\s"]+)(?:$| +\w+:)/d, 'use']], line),
    probe: (name) => (name === 'main' ? 'commit' : `branch ${name}`),
    quote,
  },
  diagnose: (line) =>
    findingBy(
      [[/^(?!(?:commit|branch|checkout|switch|merge|cherry-pick|title)\b)(\S+)/, 'causeUnknownStatement']],
      line,
    ),
  example: () => 'commit id: "fix" tag: "v1"',
};
