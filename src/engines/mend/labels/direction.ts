/** Pele sets every label left to right. Each takes the direction of its first letter, as with `dir="auto"`. */
import { attribute, mapTags, withAttribute } from '../attributes.js';
import type { Mend } from '../types.js';

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
const FIRST_LETTER = /<[^>]*>|&\w+;|(\p{L})/gu;
const OPPOSITE: Record<string, string> = { start: 'end', end: 'start' };

function isRightToLeft(label: string): boolean {
  for (const [, letter] of label.matchAll(FIRST_LETTER)) if (letter) return RIGHT_TO_LEFT.test(letter);
  return false;
}

export default {
  markup(svg) {
    if (!RIGHT_TO_LEFT.test(svg)) return svg;
    const marked = svg.replace(/<text[ >].*?<\/text>/gs, (label) =>
      isRightToLeft(label) ? label.replace('<text', '<text direction="rtl"') : label,
    );
    // `start` and `end` change sides with the direction, and the label must stay where it was put.
    return mapTags(marked, { anchor: 'start', isTurned: false }, (tag, inherited) => {
      const own = attribute(tag, 'text-anchor');
      const anchor = own ?? inherited.anchor;
      const turns = tag.startsWith('<text direction');
      const swapped = (turns || (inherited.isTurned && own)) && OPPOSITE[anchor];
      return [
        swapped ? withAttribute(tag, 'text-anchor', swapped) : tag,
        { anchor, isTurned: turns || inherited.isTurned },
      ];
    });
  },
} satisfies Mend;
