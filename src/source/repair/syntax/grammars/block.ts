import { outsideQuotes, rule, textRule, type Grammar } from '../grammar.js';
import { quote } from '../text.js';
import { foreignComment } from './common.js';
import { labelAt } from './flow-label.js';
import { cssStyle } from './styles.js';

/** A string or an arrow's direction, which is passed over; the end of an id that a shape follows; or a spare closer. */
const BEFORE_SHAPE = /(?<skipped>"[^"]*"|>\([\w, ]+\))|\w(?:<(?=\[)|(?=[[({>]))|[\])}]/g;
/** Blocks stand side by side, so a space ends one. So do its width, the direction of an arrow, and a link. */
const ENDS_BLOCK = /$|\s|:\d|>\(|--?[->]/y;

/** The shapes are a flowchart's, but every label needs quotes. */
function quoteLabels(line: string): string | undefined {
  let [result, from] = ['', 0];
  BEFORE_SHAPE.lastIndex = 0;
  for (let found; (found = BEFORE_SHAPE.exec(line));) {
    if (found.groups!.skipped) continue;
    const start = BEFORE_SHAPE.lastIndex;
    const label = /^\w/.test(found[0]) && labelAt(line, start, ENDS_BLOCK);
    if (!label) return undefined;
    const { opener, text, closer } = label;
    result += line.slice(from, start) + opener + quote(text) + closer;
    from = BEFORE_SHAPE.lastIndex = start + (opener + text + closer).length;
  }
  return result + line.slice(from);
}

export const block: Grammar = {
  rules: [
    foreignComment,
    cssStyle,
    textRule('syntaxLabel', /^(\w+ *-- +)([^"-].*?)(?= +-->)/, quote),
    rule('syntaxLabel', /^(?!%%)(.+)/, quoteLabels),
    rule('syntaxArrow', outsideQuotes(/(?<![-.])->/), '-->'),
  ],
  blocks: { opens: /^block(?::\S+)?$/, closes: /^end$/, closer: 'end' },
  examples: () => ['a["Label"] --> b'],
};
