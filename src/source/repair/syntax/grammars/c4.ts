import { findingBy, rule, textRule, type Grammar } from '../grammar.js';
import { escape, quote } from '../text.js';
import { BRACES, foreignComment } from './common.js';

const STATEMENT =
  /^(?:Person|System|Container|Component|(?:Enterprise_)?Boundary|(?:Deployment_)?Node|(?:Bi)?Rel|Update|title)/;

export const c4: Grammar = {
  rules: [
    foreignComment,
    textRule('syntaxText', /^(title )(.*)/, (text) => escape(text, '#;')),
    rule('syntaxLabel', /(?<=[(,=] *)(".*?")(?= *(?:, *["$]|\) *\{?$))/g, quote),
  ],
  blocks: BRACES,
  diagnose: (line) =>
    STATEMENT.test(line) ? undefined : findingBy([[/^(\w+)/, 'causeUnknownStatement']], line),
  examples: () => ['System(shop, "Shop", "Sells books")', 'Rel(buyer, shop, "Orders from")'],
};
