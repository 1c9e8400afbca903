/** Finds where each lifeline and each name goes across the column. It is arithmetic, and knows no markup. */

/** Pixels between two names, and between a name and a lifeline that passes it. */
const [NAME_GAP, LIFELINE_GAP] = [5, 6];
/** The most rows of names: to keep identifiers whole, and in any case. */
const [MOST_ROWS_WHOLE, MOST_ROWS] = [3, 4];
/** How far from the centre of its name a lifeline may start, as a share of the farthest that is possible. */
const SHIFTS = [0, 0.5, 1];
/** Among arrangements that do not fit, a busier one must be at most this share as wide. */
const WORTHWHILE = 0.98;

export interface Slot {
  /**
   * The width of its name's box in each way of wrapping the names. The first half keep identifiers whole,
   * and the second half may split them. Each half goes from the widest way to the narrowest.
   */
  widths: number[];
  /** How near to the side of that box the lifeline may start. */
  inset: number;
  /** The distance from the lifeline before it, or from the left edge: the least that will do, and Pele's. */
  least: number;
  natural: number;
  /** The `box` that it is in, and the margin of that around its names. */
  group?: { margin: number };
  /** For a participant that appears further down: how far its name keeps from each lifeline that is there. */
  clearances?: number[];
}

export interface Place {
  /** Of the lifeline. */
  x: number;
  /** Of the name. Row 0 is the farthest from the messages. */
  left: number;
  row: number;
}

export interface Spread {
  places: Place[];
  /** An index into each slot's `widths`. */
  wrapping: number;
  width: number;
}

/** The distance from the last lifeline to the right edge. */
export type Margin = Pick<Slot, 'least' | 'natural'>;

interface Plan {
  rows: number[];
  wrapping: number;
  shift: number;
}

/** Places everything as far left as it can go. Gaps are `level` wide, unless they need more or Pele's are less. */
function pack(slots: Slot[], end: Margin, { rows, wrapping, shift }: Plan, level: number): Spread {
  const widths = slots.map(({ widths }) => widths[wrapping]!);
  const gapOf = ({ least, natural }: Margin, share: number): number =>
    Math.max(least, Math.min(natural, level * share));
  const marginOf = (i: number): number => slots[i]!.group?.margin ?? 0;
  /** The space between two names. `-Infinity` where one may lie over the other. */
  const between = (i: number, j: number): number => {
    if (slots[i]!.group !== slots[j]!.group) return marginOf(i) + marginOf(j) + NAME_GAP;
    return rows[i] === rows[j] ? NAME_GAP : -Infinity;
  };
  /** The space between a name and another's lifeline. No name may hide a lifeline. */
  const clearance = (name: number, line: number): number =>
    Math.max(
      slots[name]!.clearances?.[line] ?? -Infinity,
      rows[line]! < rows[name]! ? LIFELINE_GAP : -Infinity,
    );

  const places: Place[] = [];
  let width = 0;
  for (const [i, slot] of slots.entries()) {
    const half = widths[i]! / 2;
    const play = Math.max(0, half - slot.inset) * shift;
    let x = (places[i - 1]?.x ?? 0) + gapOf(slot, i ? 1 : 0.5);
    let left = marginOf(i);
    for (const [j, before] of places.entries()) {
      const right = before.left + widths[j]!;
      left = Math.max(left, right + between(i, j), before.x + clearance(i, j));
      x = Math.max(x, right + clearance(j, i));
    }
    x = Math.max(x, left + half - play);
    left = Math.max(left, x - half - play);
    places.push({ x, left, row: rows[i]! });
    width = Math.max(width, left + widths[i]! + marginOf(i));
  }
  width = Math.max(width, places.at(-1)!.x + gapOf(end, 0.5));

  // From the right, each name moves as near to the centre of its lifeline as its neighbours allow.
  for (let i = places.length; shift && i--;) {
    let right = Math.min(places[i]!.x + widths[i]! / 2, width - marginOf(i));
    for (let j = i + 1; j < places.length; j++)
      right = Math.min(right, places[j]!.left - between(i, j), places[j]!.x - clearance(i, j));
    places[i]!.left = Math.max(places[i]!.left, right - widths[i]!);
  }
  return { places, wrapping, width };
}

/** From the nearest to the author's: fewer rows first, then names that are centred, then names wrapped less. */
function* plansFor(slots: Slot[], wrappings: number[], mostRows: number): Generator<Plan> {
  for (let count = 1; count <= Math.min(mostRows, slots.length); count++) {
    for (const shift of count > 1 ? SHIFTS : [0]) {
      for (const wrapping of wrappings) {
        for (let first = 0; first < count; first++)
          yield { rows: slots.map((_, i) => (i + first) % count), wrapping, shift };
      }
    }
  }
}

/** Identifiers are split only if no arrangement of a few rows has space for them. */
function* allPlansFor(slots: Slot[]): Generator<Plan> {
  const wrappings = [...slots[0]!.widths.keys()];
  yield* plansFor(slots, wrappings.slice(0, wrappings.length / 2), MOST_ROWS_WHOLE);
  yield* plansFor(slots, wrappings.slice(wrappings.length / 2), MOST_ROWS);
}

/** The first arrangement that fits `width`, spread out to fill it. If none fits, the narrowest. */
export function spread(slots: Slot[], end: Margin, width: number): Spread {
  let best: { plan: Plan; packed: Spread } | undefined;
  for (const plan of allPlansFor(slots)) {
    const packed = pack(slots, end, plan, 0);
    const fits = packed.width <= width;
    if (!best || fits || packed.width < best.packed.width * WORTHWHILE) best = { plan, packed };
    if (fits) break;
  }
  let { packed } = best!;
  for (let [low, high] = [0, width * 2]; high - low > 0.1 && packed.width < width;) {
    const level = (low + high) / 2;
    const wider = pack(slots, end, best!.plan, level);
    if (wider.width > width) high = level;
    else [low, packed] = [level, wider];
  }
  return { ...packed, width: Math.max(width, packed.width) };
}
