/**
 * The narrow layout of a sequence diagram. It moves the shapes of Pele's own drawing, so they keep their
 * classes, ids and colours: lifelines come closer, labels may cross them, and names take turns in rows.
 */
import type { SequenceModel } from 'pele/lazy';
import type { MermaidConfig } from '../../../shared/settings.js';
import { mergeConfig } from '../../header.js';
import { rounded } from '../../markup/query.js';
import { childTags } from '../../markup/tag.js';
import type { Tag } from '../../markup/tree.js';
import { readSequence } from '../../model/sequence.js';
import { treeOf, withTree } from '../../pele/markup.js';
import { medianLabelSize, shownSize } from '../label-size.js';
import type { NarrowLayout } from '../narrow-layout.js';
import { READABLE } from '../cramped.js';
import { fontOf, smaller } from '../redraw/font.js';
import { by, copyOf, extentOf, resize, translationOf, VerticalSpace, warp } from '../redraw/warp.js';
import { placeBoxes } from './boxes.js';
import { narrowestOf, placeAll } from './frames.js';
import { reachOf } from './messages.js';
import { placeParticipants } from './participants.js';
import { readParts, type SequenceParts } from './read.js';
import { FRAME_PADDING, type Span } from './sheet.js';
import { spread, type Margin, type Spread } from './spread.js';

/** Pixels at the left and right of the drawing. One with a theme of its own may be shown on a coloured card. */
const [PLAIN_EDGE, THEMED_EDGE] = [2, 8];
/** The least distance between two lifelines, and from one to a frame or the edge. */
const [LEAST_GAP, LEAST_MARGIN] = [20, 12];
/** The least length of a message's line, and what that falls to if the diagram would not fit otherwise. */
const [SHORT_LINE, SHORTEST_LINE] = [20, 11];
/** A created participant's name keeps this far from the lifelines that pass it. */
const CLEARANCE = 6;

/** Tells each participant's slot what its messages need. Gives the margin after the last one. */
function measureGaps(
  { participants, messages, depth }: SequenceParts,
  { left, right }: Span,
  shortest: number,
): Margin {
  const margin = LEAST_MARGIN + depth * FRAME_PADDING;
  const end = { least: margin, natural: right - participants.at(-1)!.oldX };
  for (const [i, { slot, oldX }] of participants.entries()) {
    slot.least = i ? LEAST_GAP : margin;
    slot.natural = oldX - (participants[i - 1]?.oldX ?? left);
  }
  const unborn = new Set(messages.flatMap(({ to, creates }) => (creates ? to : [])));
  for (const message of messages) {
    const { from, to, creates } = message;
    const [i, j] = [participants.indexOf(from), participants.indexOf(to)];
    if (creates) {
      unborn.delete(to);
      to.slot.clearances = participants.map((other) =>
        other === from ? reachOf(message, shortest) : unborn.has(other) ? -Infinity : CLEARANCE,
      );
    } else if (Math.abs(i - j) < 2) {
      const gap = participants[Math.min(i, j) + 1]?.slot ?? end;
      gap.least = Math.max(gap.least, reachOf(message, shortest) + (gap === end ? depth * FRAME_PADDING : 0));
    }
  }
  return end;
}

/** Rearranges the drawing in `root` for a width, or for the least width that it can have if that is more. */
function rearrange(root: Tag, content: Tag, read: SequenceParts, wanted: number, edge: number): void {
  const { title, participants, boxes, backgrounds, parts, marks } = read;
  const [oldLeft, oldTop] = translationOf(content);
  const old = { left: -oldLeft, right: +root.attributes.width! - oldLeft };
  const available = Math.max(wanted - 2 * edge, narrowestOf([title, ...parts]));
  const slots = participants.map(({ slot }) => slot);
  const spreadWith = (shortest: number): Spread => spread(slots, measureGaps(read, old, shortest), available);
  const usual = spreadWith(SHORT_LINE);
  const { places, wrapping, width } = usual.width > available ? spreadWith(SHORTEST_LINE) : usual;
  participants.forEach((participant, i) => participant.moveTo(places[i]!, wrapping));

  const space = new VerticalSpace();
  const lifelines = places.map(({ x }) => x);
  const sheet = { width, lifelines, space, backgrounds, hasBoxes: !!boxes[0] };
  const drawings = [
    placeAll(parts, sheet, { left: 0, right: width }).draw,
    placeParticipants(participants, space),
    placeBoxes(boxes, space),
  ];
  for (const draw of drawings) draw();
  for (const [tag, { x, oldX }] of marks) {
    const { top } = extentOf(tag);
    warp(tag, by(x - oldX), tag.name === 'rect' ? space.map : by(space.map(top) - top));
  }

  const heading = title.wrap(width);
  const rise = heading.height - title.was.height;
  content.children = [
    ...heading.draw(width / 2, title.was.top - rise),
    ...childTags(content).filter((tag) => !title.tags.includes(tag)),
  ];
  content.attributes.transform = `translate(${edge},${rounded(oldTop + rise)})`;
  resize(root, width + 2 * edge, space.map(+root.attributes.height! - oldTop) + oldTop + rise);
}

const narrowSequence: NarrowLayout = function* ({ header, tools, natural, column }) {
  const config = mergeConfig(tools.config, header.config);
  const diagram = readSequence(natural.model as SequenceModel, config);
  if (!diagram.nodes[0]) return natural;
  const root = copyOf(treeOf(natural));
  const content = childTags(root).at(-1)!;
  const font = fontOf(natural, tools);
  const read = readParts(
    diagram,
    content,
    font,
    (config.sequence as MermaidConfig | undefined)?.messageAlign,
  );
  yield;

  // Labels are given just the size at which Pele's own layout is kept, so a wider column never shows less.
  const naturalSize = medianLabelSize(root);
  const labelSize = Math.min(naturalSize, smaller(font).size);
  const width = Math.floor(column.width * Math.max(1, labelSize / READABLE));
  rearrange(root, content, read, width, natural.ownTheme ? THEMED_EDGE : PLAIN_EDGE);
  const narrow = withTree(natural, root);
  const gains = shownSize(narrow, medianLabelSize(root), column) > shownSize(natural, naturalSize, column);
  return gains ? narrow : natural;
};

export default narrowSequence;
