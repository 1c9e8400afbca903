/**
 * HTML's character references. Mermaid leaves them to the browser's parser, which forgives more than Pele
 * does, and both engines garble `&#91;` into `&[`. Each is rewritten as the entity code that both read.
 */
import { characterEntitiesLegacy } from 'character-entities-legacy';
import { HTML_LABELS } from '../../../shared/diagram-types.js';
import { asEntity, replaceInLabels } from '../statements.js';
import type { Mend } from '../types.js';

/** `&#91;` or `&#x5B;`. */
const NUMERIC = /&#(\d{1,7}|x[\da-f]{1,6});/gi;
/** The same without its `;`, or an entity code such as `#150;`, whose number may be one of Windows-1252. */
const LEGACY_NUMERIC = /&#(\d{1,7}|x[\da-f]{1,6})|#(1[2-5]\d);/gi;
/** The names that HTML reads even without a `;`, the longest first. */
const NAMES = [...characterEntitiesLegacy].sort((a, b) => b.length - a.length).join('|');
const UNTERMINATED = new RegExp(`&(?!\\w+;)(${NAMES})`, 'g');
/** These are meant as entities whatever follows them. Any other name may be the start of a word, as in `&notes`. */
const ALWAYS = /^(?:amp|lt|gt|quot|nbsp)$/;
/** HTML reads the numbers from 128 to 159 as Windows-1252. A space stands for a number that it leaves alone. */
const WINDOWS_1252 = '€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ';

function codeFor(number: number): string {
  const character = WINDOWS_1252[number - 128]?.trim();
  return character ? asEntity(character) : `#${number};`;
}

export const numericEntities: Mend = {
  name: 'numeric entities',
  common: (text, { type }) =>
    replaceInLabels(text, type, NUMERIC, ([, number]) => codeFor(Number(`0${number}`))),
};

export const legacyEntities: Mend = {
  name: 'numeric entities that only a browser reads',
  common: (text, { type }) =>
    replaceInLabels(text, type, LEGACY_NUMERIC, ([whole, reference, code]) =>
      code || type.is(HTML_LABELS) ? codeFor(Number(code ?? `0${reference}`)) : whole,
    ),
};

export const unterminatedEntities: Mend = {
  name: 'entities without a semicolon',
  text(text, { type }) {
    if (!type.is(HTML_LABELS)) return text;
    return replaceInLabels(text, type, UNTERMINATED, ({ 0: whole, 1: name = '', index, input }) => {
      const next = input.slice(index + whole.length, index + whole.length + 40);
      // `&copy=2` is part of an address.
      return !/^\w*=/.test(next) && (ALWAYS.test(name) || !/^[a-z]/.test(next)) ? `#${name};` : whole;
    });
  },
};
