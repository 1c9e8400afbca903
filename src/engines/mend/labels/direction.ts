/** Pele sets every label left to right. Each takes the direction of its first letter, as with `dir="auto"`. */
import { textIn } from '../../markup/query.js';
import { walk } from '../../markup/tree.js';
import type { Mend } from '../types.js';

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
const OPPOSITE: Record<string, string> = { start: 'end', end: 'start' };

const isRightToLeft = (label: string): boolean => RIGHT_TO_LEFT.test(/\p{L}/u.exec(label)?.[0] ?? '');

export const direction: Mend = {
  name: 'right-to-left labels',
  markup(svg, _, { text }) {
    if (!RIGHT_TO_LEFT.test(text)) return;
    walk(svg, { anchor: 'start', isTurned: false }, (tag, inherited) => {
      const own = tag.attributes['text-anchor'];
      const anchor = own ?? inherited.anchor;
      const turns = tag.name === 'text' && isRightToLeft(textIn(tag));
      if (turns) tag.attributes.direction = 'rtl';
      // `start` and `end` change sides with the direction, and the label must stay where it was put.
      const swapped = (turns || (inherited.isTurned && own)) && OPPOSITE[anchor];
      if (swapped) tag.attributes['text-anchor'] = swapped;
      return { anchor, isTurned: turns || inherited.isTurned };
    });
  },
};
