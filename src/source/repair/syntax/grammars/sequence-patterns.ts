/** The parts of a sequence diagram's statements. */
import { mentionsBy, type Mention } from '../grammar.js';

export const ARROW = String.raw`(?:<<)?--?(?:>>|>|x|\))`;
export const NAME = String.raw`[^\s<>:：,;+-](?:(?:[^<>:：,;]|::(?=\w))*?[^\s<>:：,;-])?`;
export const SIGNAL = String.raw`(${NAME}) *(?:\(\))?${ARROW}(?:\(\))? *[+-]? *(${NAME})`;
export const NOTE = 'note +(?:left of|right of|over)';
export const pattern = (source: string): RegExp => new RegExp(source, 'di');

export const MESSAGE = pattern(`^${SIGNAL} *:(?!:\\w+ *:)`);

const NAMED_IN: [RegExp, Mention['role']][] = [
  [pattern(String.raw`^(?:create +)?(?:participant|actor) +([^\s@]+)(?:@\{.*\})? +as `), 'labelled'],
  [pattern(`^(?:create +)?(?:participant|actor) +(${NAME});?$`), 'declaration'],
  [pattern(`^${NOTE} +(${NAME})(?: *, *(${NAME}))? *:(?!:\\w)`), 'use'],
  [pattern(`^(?:(?:de)?activate|destroy) +(${NAME});?$`), 'use'],
  [MESSAGE, 'use'],
];

export const mentions = (line: string): Mention[] => mentionsBy(NAMED_IN, line);
