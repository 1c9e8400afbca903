/** Labels in a right-to-left script. */
import { hasRightToLeft } from '../../loading/mend-hints.js';
import { createTag, findAll, startsLine, textIn } from '../../markup/query.js';
import { childTags } from '../../markup/tag.js';
import { isTag, walk, type Tag } from '../../markup/tree.js';
import type { Mend } from '../types.js';

const OPPOSITE: Record<string, string> = { start: 'end', end: 'start' };

const isRightToLeft = (label: string): boolean => hasRightToLeft(/\p{L}/u.exec(label)?.[0] ?? '');

/** Pele sets every label left to right. Each takes the direction of its first letter, as with `dir="auto"`. */
function setDirections(svg: Tag): void {
  walk(svg, { anchor: 'start', isTurned: false }, (tag, inherited) => {
    const own = tag.attributes['text-anchor'];
    const anchor = own ?? inherited.anchor;
    const turns = tag.name === 'text' && !tag.attributes.direction && isRightToLeft(textIn(tag));
    if (turns) tag.attributes.direction = 'rtl';
    // `start` and `end` change sides with the direction, and the label must stay where it was put.
    const swapped = (turns || (inherited.isTurned && own)) && OPPOSITE[anchor];
    if (swapped) tag.attributes['text-anchor'] = swapped;
    return { anchor, isTurned: turns || inherited.isTurned };
  });
}

/**
 * WebKit reorders all the characters of a `text` as one line, and only then hands out the positions of
 * its `tspan`s, so letters move between lines. The label becomes a group with a `text` for each line.
 */
function splitLines(label: Tag): void {
  const { class: classes, 'data-id': id, ...shared } = label.attributes;
  const lines: Tag[] = [];
  for (const piece of label.children) {
    if (isTag(piece) && startsLine(piece)) {
      const { x, y, 'text-anchor': anchor = shared['text-anchor'], ...own } = piece.attributes;
      lines.push(createTag('text', { ...shared, x, y, 'text-anchor': anchor }));
      piece.attributes = own;
    } else if (!lines.length) lines.push(createTag('text', shared));
    lines.at(-1)!.children.push(piece);
  }
  Object.assign(label, createTag('g', { class: classes, 'data-id': id }, lines));
}

const direction: Mend = {
  name: 'right-to-left labels',
  finish(svg) {
    const labels = findAll(svg, (tag) => tag.name === 'text' && hasRightToLeft(textIn(tag)));
    if (labels.length) setDirections(svg);
    for (const label of labels) if (childTags(label).some(startsLine)) splitLines(label);
  },
};

export default [direction];
