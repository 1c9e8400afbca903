/** A `box` around neighbouring participants, with its title. */
import { setAttributes } from '../../markup/query.js';
import { childTags } from '../../markup/tag.js';
import type { Tag } from '../../markup/tree.js';
import type { Label } from '../redraw/label.js';
import { extentOf, type VerticalSpace } from '../redraw/warp.js';
import type { Participant } from './participants.js';

/** Pixels around the names in a box, and beside its title. */
const MARGIN = 4;
const MOST_TITLE_LINES = 3;

export interface ParticipantBox {
  tag: Tag;
  title: Label;
  members: Participant[];
  margin: number;
}

/** Tells its members' slots that they belong together. */
export function readBox(tag: Tag, title: Label, participants: Participant[]): ParticipantBox {
  const { left, right } = extentOf(childTags(tag)[0]!);
  const members = participants.filter(({ oldX }) => oldX > left && oldX < right);
  const names = Math.max(...members.map(({ slot }) => Math.min(...slot.widths)), (members.length + 1) * 20);
  const margin = MARGIN + Math.max(0, title.wrap(0, MOST_TITLE_LINES).width - names) / 2;
  const box = { tag, title, members, margin };
  for (const { slot } of members) slot.group = box;
  return box;
}

/** Inserts the height that the titles need. What it returns draws the boxes. */
export function placeBoxes(boxes: ParticipantBox[], space: VerticalSpace): () => void {
  const placed = boxes.map(({ tag, title, members, margin }) => {
    const x = Math.min(...members.map(({ left }) => left)) - margin;
    const width = Math.max(...members.map(({ left, width }) => left + width)) + margin - x;
    return { tag, title, x, width, wrapped: title.wrap(width - 2 * MARGIN) };
  });
  const tallest = (heights: number[]): number => Math.max(0, ...heights);
  space.insert(
    1,
    tallest(placed.map(({ wrapped }) => wrapped.height)) -
      tallest(boxes.map(({ title }) => title.was.height)),
  );

  return () => {
    for (const { tag, title, x, width, wrapped } of placed) {
      const outline = childTags(tag)[0]!;
      tag.children = [
        setAttributes(outline, { x, width, height: space.map(extentOf(outline).bottom) }),
        ...wrapped.draw(x + width / 2, title.was.top),
      ];
    }
  };
}
