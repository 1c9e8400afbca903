/** The participants: their names at the head and the foot, and their lifelines. */
import type { DiagramNode } from '../../../shared/model/diagram.js';
import { childTags } from '../../markup/tag.js';
import type { Tag } from '../../markup/tree.js';
import { isLabelPart, type Label, type Wrapped } from '../redraw/label.js';
import { by, extentOf, stretch, warp, type Extent, type VerticalSpace } from '../redraw/warp.js';
import { pin } from './sheet.js';
import type { Place, Slot } from './spread.js';

/** The widths at which names wrap, in the order in which they are tried, and the most lines for each. */
const WRAPPINGS: [limit: number, mostLines: number][] = [
  [Infinity, Infinity],
  [150, 3],
  [110, 3],
  [80, 3],
  [50, 4],
];
/** Pixels around a name in its box, and more for the shapes that have a second outline. */
const [PADDING_X, PADDING_Y] = [12, 14];
const SECOND_OUTLINE: Record<string, [x: number, y: number]> = { queue: [14, 0], collections: [5, 5] };
const BOXED = ['box', 'queue', 'collections'];
/** The width of a figure such as an actor's, which stands above its name. No box is narrower. */
const FIGURE_WIDTH = 38;
const ROW_GAP = 10;

/** One drawing of a participant, at the head or the foot of its lifeline. */
interface Head {
  tag: Tag;
  was: Extent;
}

const shapesIn = (tag: Tag): Tag[] => childTags(tag).filter((child) => !isLabelPart(child));

export class Participant {
  readonly isFigure: boolean;
  /** From the top of its figure to its name. */
  readonly figureHeight: number;
  readonly head: Head;
  readonly foot?: Head;
  /** Where Pele drew its lifeline. */
  readonly oldX: number;
  readonly slot: Slot;
  #names: Wrapped[];
  #secondOutline: [x: number, y: number];

  x = 0;
  left = 0;
  row = 0;
  wrapping = 0;
  /** Set for one that a message creates: where its head goes, once every part has inserted its height. */
  createdAt?: () => number;

  constructor(
    { shape }: DiagramNode,
    [head, foot]: Tag[],
    readonly lifeline: Tag | undefined,
    readName: (tag: Tag) => Label,
  ) {
    this.isFigure = !BOXED.includes(shape);
    const label = readName(head!);
    const was = extentOf(...shapesIn(head!));
    this.figureHeight = (label.tags[0] ? label.was.top : was.bottom) - was.top;
    was.bottom = Math.max(was.bottom, label.was.top + label.was.height);
    this.head = { tag: head!, was };
    if (foot) {
      const { top } = extentOf(...shapesIn(foot));
      this.foot = { tag: foot, was: { ...was, top, bottom: top + was.bottom - was.top } };
    }
    this.oldX = lifeline ? extentOf(lifeline).left : (was.left + was.right) / 2;
    this.#secondOutline = SECOND_OUTLINE[shape] ?? [0, 0];
    const whole = WRAPPINGS.map((wrapping) => label.wrapWholeWords(...wrapping));
    const split = WRAPPINGS.map(([limit, mostLines], i) =>
      whole[i]!.width > limit ? label.wrap(limit, mostLines) : whole[i]!,
    );
    this.#names = [...whole, ...split];
    const padding = this.isFigure ? PADDING_X / 2 : PADDING_X + this.#secondOutline[0];
    this.slot = {
      widths: this.#names.map(({ width }) => Math.max(FIGURE_WIDTH, width + padding)),
      inset: this.isFigure ? FIGURE_WIDTH / 2 : padding - 2,
      least: 0,
      natural: 0,
    };
  }

  moveTo(place: Place, wrapping: number): void {
    Object.assign(this, place, { wrapping });
  }

  get width(): number {
    return this.slot.widths[this.wrapping]!;
  }

  get height(): number {
    const { height } = this.#names[this.wrapping]!;
    return height + (this.isFigure ? this.figureHeight + 2 : PADDING_Y + this.#secondOutline[1]);
  }

  #drawHead({ tag, was }: Head, top: number): void {
    const shapes = shapesIn(tag);
    const { left, width, height, isFigure } = this;
    const name = this.#names[this.wrapping]!;
    // The round ends of a queue lie outside the points of its path.
    const bulge = this.#secondOutline[0] > this.#secondOutline[1] ? 6 : 0;
    const mapX = isFigure
      ? by(this.x - this.oldX)
      : stretch(this.oldX, left + bulge - was.left, left + width - bulge - was.right);
    const mapY = isFigure
      ? by(top - was.top)
      : stretch((was.top + was.bottom) / 2, top - was.top, top + height - was.bottom);
    for (const shape of shapes) warp(shape, mapX, mapY);
    const below = isFigure ? 2 : PADDING_Y / 2;
    const centre = left + width / 2 - Math.min(this.#secondOutline[0], 10) / 2;
    tag.children = [...shapes, ...name.draw(centre, top + height - below - name.height)];
  }

  /** Among names in several rows, a dot shows which of the lifelines around a name is its own. */
  draw(top: number, footTop: number, space: VerticalSpace, isStaggered: boolean): void {
    this.#drawHead(this.head, top);
    if (this.foot) this.#drawHead(this.foot, footTop);
    if (!this.lifeline) return;
    const was = extentOf(this.lifeline);
    const start = top + this.height;
    if (isStaggered && !this.isFigure) {
      this.head.tag.children.push(pin(this.x, start));
      this.foot?.tag.children.push(pin(this.x, footTop));
    }
    const end = Math.max(start, this.foot ? footTop : space.map(was.bottom));
    warp(this.lifeline, by(this.x - this.oldX), (y) => (y === was.top ? start : end));
  }
}

/** The distance from the messages to each row of names, and the height of all rows. */
function rowsOf(participants: Participant[]): { offsets: number[]; height: number } {
  const offsets: number[] = [];
  let height = -ROW_GAP;
  for (let row = Math.max(...participants.map(({ row }) => row)); row >= 0; row--) {
    const heights = participants.flatMap((each) => (each.row === row ? each.height : []));
    offsets[row] = height + ROW_GAP;
    if (heights[0]) height = offsets[row]! + Math.max(...heights);
  }
  return { offsets, height };
}

/** Inserts the height that the rows of names need. What it returns draws them. */
export function placeParticipants(participants: Participant[], space: VerticalSpace): () => void {
  const heads = participants.filter(({ createdAt }) => !createdAt);
  const feet = participants.filter(({ foot }) => foot);
  const [above, below] = [rowsOf(heads), rowsOf(feet)];
  const oldHeads = heads.map(({ head }) => head.was);
  const oldFeet = feet.map(({ foot }) => foot!.was);
  const start = Math.max(...oldHeads.map(({ bottom }) => bottom));
  const end = Math.min(...oldFeet.map(({ top }) => top));
  space.insert(start - 1, above.height - (start - Math.min(...oldHeads.map(({ top }) => top))));
  if (feet[0]) space.insert(end + 1, below.height - (Math.max(...oldFeet.map(({ bottom }) => bottom)) - end));

  const isStaggered = participants.some(({ row }) => row);
  return () => {
    for (const each of participants) {
      const { row, height, createdAt } = each;
      each.draw(
        createdAt?.() ?? space.map(start) - above.offsets[row]! - height,
        space.map(end) + below.offsets[row]!,
        space,
        isStaggered,
      );
    }
  };
}
