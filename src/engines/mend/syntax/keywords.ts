/** Both engines look for some syntax anywhere on a line, and so find it in labels too. */
import { FLOW_SYNTAX, RANKED } from '../../../shared/diagram-types.js';
import { MASK } from '../../../shared/mask.js';
import { asEntity, replaceInLabels, replaceLines } from '../statements.js';
import type { Mend } from '../types.js';

/** The first letter of `direction LR`. A line that has these words is read as that statement and nothing else. */
const DIRECTION = /d(?=irection\s+(?:T[BD]|BT|LR|RL))/gi;
/** Not in a tag, whose `style` holds a real colour. */
const OUTSIDE_TAGS = String.raw`(?<!<\w[^<>]{0,300})`;
/** A colour such as `#f00;`, which has the form of an entity code. One that is all digits is taken for that. */
const COLOR = new RegExp(String.raw`#(?<!&#)(?=\d*[a-f])${OUTSIDE_TAGS}((?:[\da-f]{3}){1,2});`, 'gi');
/** The first letter of `style` or `classDef`. After it, `:#35;` is taken for a colour and loses its `;`. */
const STYLE = new RegExp(
  String.raw`(?:s(?=tyle)|c(?=lassDef))${OUTSIDE_TAGS}(?=[^<]{0,300}:[^\s<]{0,80}#\w+;)`,
  'g',
);

export const directionWords: Mend = {
  name: 'the word "direction" in a label',
  common(text, { type }) {
    if (!type.is(RANKED | FLOW_SYNTAX) && !/^(?:requirement|c4)$/.test(type.name)) return text;
    return replaceLines(text, (line, masked) =>
      line.replace(DIRECTION, (letter, at: number) => (masked[at] === MASK ? asEntity(letter) : letter)),
    );
  },
};

export const colorWords: Mend = {
  name: 'a colour in a label',
  common: (text, { type }) =>
    replaceInLabels(text, type, COLOR, ([, digits]) => asEntity('#') + digits + asEntity(';')),
};

/** It comes after the mends that write entity codes. */
export const styleWords: Mend = {
  name: 'the word "style" in a label',
  common: (text, { type }) =>
    replaceLines(text, (line, masked) =>
      line.replace(STYLE, (letter, at: number) =>
        masked[at] === MASK && type.name !== 'sankey' ? asEntity(letter) : letter,
      ),
    ),
};
