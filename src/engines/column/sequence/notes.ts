/** A note may have to cover lifelines that it is not about. It is then pinned to its own by a dot. */
import type { SequenceEvent } from '../../../shared/model/diagram.js';
import { PAINT } from '../../markup/paints.js';
import { createTag, rounded, setAttributes } from '../../markup/query.js';
import { childTags } from '../../markup/tag.js';
import type { Tag } from '../../markup/tree.js';
import type { Label } from '../redraw/label.js';
import { extentOf } from '../redraw/warp.js';
import type { Participant } from './participants.js';
import { leastWidthOf, pin, within, wrapComfortably, type Part } from './sheet.js';

const PADDING = 14;
/** Pixels by which a note over several lifelines reaches past them. */
const OVERHANG = 12;
/** With less space than this beside its lifeline, a note that would wrap there lies over it. */
const NARROWEST_BESIDE = 110;
/** Extra pixels above a note with a dot on its top, which keep the dot clear of an arrowhead. */
const PIN_SPACE = 6;
/** A note that comes this near to a lifeline seems to touch it. */
const NEAR = 6;

type Side = Extract<SequenceEvent, { kind: 'note' }>['side'];

export function notePart(tag: Tag, label: Label, side: Side, ends: Participant[]): Part {
  const box = childTags(tag)[0]!;
  const was = extentOf(box);
  // Beside a lifeline it keeps Pele's distance, which allows for activation bars.
  const gap = side === 'left' ? ends[0]!.oldX - was.right : was.left - ends[0]!.oldX;

  return {
    y: was.top,
    narrowest: leastWidthOf(label) + PADDING,
    place({ space, lifelines }, bounds) {
      const xs = ends.map(({ x }) => x);
      const [first, last] = [Math.min(...xs), Math.max(...xs)];
      const free = (side === 'left' ? first - bounds.left : bounds.right - last) - gap - PADDING;
      const isBeside =
        side !== 'over' &&
        (free >= label.widest || free >= Math.max(NARROWEST_BESIDE, label.narrowest, label.widest / 5));
      const spanned = last > first ? last - first + 2 * OVERHANG : 0;
      const wrapped = wrapComfortably(
        label,
        spanned - PADDING,
        isBeside ? free : bounds.right - bounds.left - PADDING,
      );
      const width = Math.max(wrapped.width + PADDING, spanned);
      const beside = side === 'left' ? first - gap - width : last + gap;
      const left = within(bounds, side === 'over' ? (first + last - width) / 2 : beside, width);
      const coversOthers = lifelines.some(
        (x) => (x < first || x > last) && x > left - NEAR && x < left + width + NEAR,
      );
      if (coversOthers && !isBeside) space.insert(was.top - 1, PIN_SPACE);
      space.insert(was.top + 1, wrapped.height - label.was.height);

      return {
        left: Math.min(left, first - OVERHANG / 2),
        right: Math.max(left + width, last + OVERHANG / 2),
        draw() {
          const top = space.map(was.top);
          const height = was.bottom - was.top + wrapped.height - label.was.height;
          const cy = isBeside ? top + height / 2 : top;
          const pins = [...new Set(xs)].map((x) => pin(x, cy));
          const d = `M${rounded(first)},${rounded(cy)}H${rounded(side === 'left' ? left + width : left)}`;
          if (isBeside) pins.push(createTag('path', { d, stroke: PAINT.line }));
          tag.children = [
            setAttributes(box, { x: left, y: top, width, height }),
            ...wrapped.draw(left + width / 2, top + (height - wrapped.height) / 2),
            ...(coversOthers ? pins : []),
          ];
        },
      };
    },
  };
}
