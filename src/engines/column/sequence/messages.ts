/** A message keeps Pele's line, arrowheads and number. Each end moves with its lifeline. */
import { childTags } from '../../markup/tag.js';
import type { Tag } from '../../markup/tree.js';
import type { Label, Wrapped } from '../redraw/label.js';
import { by, extentOf, stretch, warp } from '../redraw/warp.js';
import type { Participant } from './participants.js';
import { backed, leastWidthOf, within, wrapComfortably, type Part } from './sheet.js';

/** A line of this length may hold its label between its ends. */
const LONG_LINE = 100;
/** Pixels from a label to its line, and to the ends of the line. */
const [LABEL_GAP, LABEL_INSET] = [5, 6];
/** The same over a message that has a number, whose badge stands above the line. */
const NUMBERED_GAP = 8;
/** How much narrower than Pele's the loop of a message to oneself is. */
const LOOP_NARROWING = 9;
/** A frame or the next lifeline stays this far from the end of a message. */
const MARGIN = 6;
/** Extra pixels above a label that is wider than its arrow, so that it is plainly nearer to that than to the one before. */
const SEPARATION = 7;
/** Under a wide label, a created participant reaches only this far above the line, so the label stays near it. */
const LOW_RISE = 12;

export interface Message {
  from: Participant;
  to: Participant;
  creates: boolean;
  isNumbered: boolean;
  tag: Tag;
  /** None if it has no words. */
  labelTag?: Tag;
  label: Label;
  /** The config's `messageAlign`. */
  align?: unknown;
}

const lineOf = ({ tag }: Message): Tag => childTags(tag)[0]!;
const gapOver = ({ isNumbered }: Message): number => (isNumbered ? NUMBERED_GAP : LABEL_GAP);
const wasBacked = ({ labelTag }: Message): boolean => !!labelTag && childTags(labelTag)[0]!.name === 'rect';

/**
 * How far apart the two ends must be: the lifelines, or the sender's and the name that it creates.
 * `shortest` is the least length of a line. For a message to oneself, how far the next lifeline must be.
 */
export function reachOf(message: Message, shortest: number): number {
  const { from, to, creates } = message;
  const { left, right } = extentOf(lineOf(message));
  if (from === to) return right - from.oldX - LOOP_NARROWING + MARGIN;
  const [atSender, atReceiver] = (from.oldX < to.oldX ? [left, right] : [right, left]) as [number, number];
  return Math.abs(atSender - from.oldX) + shortest + (creates ? 8 : Math.abs(atReceiver - to.oldX));
}

/** A label stays between the ends of a line that is long enough, unless it would take over two lines there. */
function wrapOver(label: Label, length: number, most: number): Wrapped {
  if (length >= LONG_LINE) {
    const tight = label.wrap(length);
    if (tight.width <= length && tight.lines.length <= 2 && !tight.splitsIdentifier) return tight;
  }
  return wrapComfortably(label, length, most);
}

function straight(message: Message): Part {
  const { from, to, creates, tag, labelTag, label, align } = message;
  const line = extentOf(lineOf(message));
  const y = line.top;
  const runsRight = from.oldX < to.oldX;

  return {
    y,
    narrowest: leastWidthOf(label) + 2 * LABEL_INSET,
    place(sheet, bounds) {
      const { space } = sheet;
      const { was } = to.head;
      const endsAtBox = creates && !to.isFigure;
      const atBox = runsRight ? to.left - was.left : to.left + to.width - was.right;
      const moves = [from.x - from.oldX, endsAtBox ? atBox : to.x - to.oldX];
      const mapX = stretch((line.left + line.right) / 2, moves[+!runsRight]!, moves[+runsRight]!);
      const [start, end] = [mapX(line.left) + LABEL_INSET, mapX(line.right) - LABEL_INSET];

      const wrapped = wrapOver(label, end - start, bounds.right - bounds.left - LABEL_INSET);
      const { width, height } = wrapped;
      const share = align === 'left' ? 0 : align === 'right' ? 1 : 0.5;
      const inner = { left: bounds.left + 3, right: bounds.right - 3 };
      const left = within(inner, start + (end - start - width) * share, width);

      // How far a created participant reaches above the line. A wide label goes above that.
      const isWide = width > end - start;
      const half = (to.isFigure ? to.figureHeight : to.height) / 2;
      const rise = creates ? Math.min(half, isWide ? LOW_RISE : half) : 0;
      const lift = Math.max(gapOver(message), isWide ? rise + LABEL_GAP : 0);
      const oldAbove = Math.max(labelTag ? y - label.was.top : 0, creates ? y - was.top : 0);
      space.insert(y - 1, Math.max(height && height + lift + (isWide ? SEPARATION : 0), rise) - oldAbove);
      if (creates) {
        space.insert(y, to.height - rise - (was.bottom - y));
        to.createdAt = () => space.map(y) - rise;
      }

      return {
        left: Math.min(left - 3, Math.min(from.x, to.x) - MARGIN, creates ? to.left : Infinity),
        right: Math.max(left + width + 3, Math.max(from.x, to.x) + MARGIN, creates ? to.left + to.width : 0),
        draw() {
          warp(tag, mapX, by(space.map(y) - y));
          const top = space.map(y) - lift - height;
          if (labelTag) labelTag.children = backed(sheet, label, wasBacked(message), wrapped, left, top);
        },
      };
    },
  };
}

/** The label goes beside the loop, as Pele's does, or above it if the loop is near the right edge. */
function loop(message: Message): Part {
  const { from, tag, labelTag, label } = message;
  const line = extentOf(lineOf(message));
  const overhangOf = (height: number): number => Math.max(0, (height - (line.bottom - line.top)) / 2);

  return {
    y: line.top,
    narrowest: leastWidthOf(label) + 2 * LABEL_INSET,
    place(sheet, bounds) {
      const { space } = sheet;
      const move = from.x - from.oldX;
      const mapX = stretch(line.right - 10, move, move - LOOP_NARROWING);
      const end = mapX(line.right);
      const inner = { left: bounds.left + 3, right: bounds.right - 3 };
      const free = inner.right - end - LABEL_INSET;
      const above = wrapComfortably(label, 0, inner.right - inner.left);
      const beside = wrapComfortably(label, 0, free);
      const isBeside =
        beside.width <= free && beside.lines.length <= above.lines.length + 1 && !beside.splitsIdentifier;
      const wrapped = isBeside ? beside : above;
      const { width, height } = wrapped;
      const left = isBeside ? end + LABEL_INSET : within(inner, (from.x + end - width) / 2, width);

      const overhang = isBeside ? overhangOf(height) : 0;
      const rise = isBeside ? (height - (line.bottom - line.top)) / 2 : height + gapOver(message);
      const separation = isBeside && !overhang ? 0 : SEPARATION;
      space.insert(line.top - 1, Math.max(0, rise) + separation - overhangOf(label.was.height));
      space.insert(line.bottom, overhang - overhangOf(label.was.height));

      return {
        left: Math.min(left - 3, from.x - MARGIN),
        right: Math.max(left + width + 3, end),
        draw() {
          const top = space.map(line.top);
          warp(tag, mapX, by(top - line.top));
          if (labelTag) labelTag.children = backed(sheet, label, false, wrapped, left, top - rise);
        },
      };
    },
  };
}

export const messagePart = (message: Message): Part =>
  (message.from === message.to ? loop : straight)(message);
