/**
 * A `;` ends the text after a colon. In a state diagram both engines then make a state of the `;` and of each
 * word that follows it. In a sequence diagram they cut it from an entity at the end of a line, such as `&gt;`.
 */
import { MASK } from '../../../shared/mask.js';
import { asEntity, replaceLines } from '../statements.js';
import type { Mend } from '../types.js';

const NAMED_ENTITY = /&([a-z]\w{1,30});/gi;
const LAST_NAMED_ENTITY = /&([a-z]\w{1,30});(?=\s*$)/i;
/** One that ends no entity code, and that no other transition follows. */
const SEMICOLON = /;(?<!#\w{1,30};)(?![^;]*-->)/g;

function inStateText(words: string): string {
  return words
    .replace(NAMED_ENTITY, '#$1;')
    .replace(SEMICOLON, (semicolon, at: number, all: string) =>
      all.slice(at + 1).trim() ? asEntity(semicolon) : '',
    );
}

export const semicolons: Mend = {
  name: 'a ; in text',
  common(text, { type }) {
    if (type.name === 'sequence')
      return replaceLines(text, (line) => line.replace(LAST_NAMED_ENTITY, '#$1;'));
    if (type.name !== 'state') return text;
    return replaceLines(text, (line, masked) => {
      const start = masked.indexOf(`:${MASK}`) + 1;
      const isText = start && !/^\s*(?:style|classDef|click)\s/.test(line);
      return isText ? line.slice(0, start) + inStateText(line.slice(start)) : line;
    });
  },
};
