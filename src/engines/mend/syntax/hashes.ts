/** In these types both engines take `#` for the start of a comment, and lose the rest of "Close ticket #42 today". */
import { asEntity, replaceLines } from '../statements.js';
import type { Mend } from '../types.js';

/** By type, what stands on a line before the text that is drawn. A line that starts with `#` is a comment. */
const BEFORE_TEXT: Record<string, RegExp> = {
  sequence:
    /^\s*(?:(?:create\s+)?(?:participant|actor)\s[^#]*?\sas\s|(?:title:?|loop|alt|else|opt|par|par_over|and|critical|option|break)\s|box\s+(?!#)|(?!(?:links?|properties|details)\s|[#\s])[^:]+:)/i,
  journey: /^\s*(?:(?:title|section)\s|[^#:]+:)/i,
  timeline: /^\s*(?:(?:title|section)\s|(?=[^#\s:]))/i,
};
/** An entity code, which stays as it is. The number of a control character, as in `#3;`, is not meant as one. */
const ENTITY = String.raw`#(?!(?:[1-8]|1[124-9]|2\d|3[01]);)\w+;`;
/** A `;` that was part of the comment would now end the statement. It may, at the line's end or before a message. */
const SEMICOLON = String.raw`;(?!\s*$|[^:;]*-[->x)][^:;]*:)`;
const CUTS_TEXT = new RegExp(`${ENTITY}|#|${SEMICOLON}`, 'g');

function withHashesKept(words: string): string {
  let isLost = false;
  return words.replace(CUTS_TEXT, (found) => {
    isLost ||= found === '#';
    return found.length > 1 || (found === ';' && !isLost) ? found : asEntity(found);
  });
}

export const hashes: Mend = {
  name: 'a # in text',
  common(text, { type }) {
    const before = BEFORE_TEXT[type.name];
    if (!before) return text;
    return replaceLines(text, (line) => {
      const start = line.includes('#') ? before.exec(line)?.[0] : undefined;
      return start === undefined ? line : start + withHashesKept(line.slice(start.length));
    });
  },
};
