/** The line that names a diagram's type. */
import { FLOW_SYNTAX, type DiagramType } from '../../../../shared/diagram-types.js';
import { rule, type Rule } from '../grammar.js';
import { flowchart } from './flowchart.js';

const RULES = [
  rule('syntaxForm', /^([\w-]+(?: +[A-Z]{2})?) *[:：]$/, '$1'),
  rule('syntaxForm', /^gitGraph +[A-Z]{2}$/, '$&:'),
  rule('syntaxForm', /^(classDiagram\S*) +(?:direction +)?(TB|BT|LR|RL)$/, '$1\ndirection $2'),
  rule('syntaxForm', /^pie +show ?data\b/i, 'pie showData'),
  rule('syntaxForm', /^(pie +(?:showData +)?title) ?: */, '$1 '),
];

/** Only a flowchart's own rules know to pass over the keyword, to the statements after it. */
export const keywordLineRules = (type: DiagramType): Rule[] =>
  type.is(FLOW_SYNTAX) ? [...RULES, ...flowchart.rules] : RULES;
