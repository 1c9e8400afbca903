/** Pele's own layout of a graph with less spacing and sooner wrapping, in degrees. */
import type { PeleLayout } from '../../pele/markup.js';
import { openSeams } from '../parsed-labels.js';
import { wrapKatakana } from '../unspaced-words.js';
import { wrapAttributes, wrapMembers, wrapTitles } from './model-changes.js';

/** All but `enlarged` is as for a font of 16 px. */
export interface Degree {
  /** The width at which labels wrap. */
  wrap: number;
  /** The share of the usual spacing. */
  spacing: number;
  /** Pele's padding is fixed, so a larger font is a tighter box once the drawing is scaled down. */
  enlarged: number;
}

export const NATURAL: Degree = { wrap: 200, spacing: 1, enlarged: 1 };

/** From the gentlest to the tightest. */
export const DEGREES: Degree[] = [
  { wrap: 200, spacing: 0.6, enlarged: 1 },
  { wrap: 160, spacing: 0.5, enlarged: 1 },
  { wrap: 128, spacing: 0.45, enlarged: 1.125 },
  { wrap: 104, spacing: 0.4, enlarged: 1.25 },
  { wrap: 84, spacing: 0.35, enlarged: 1.5 },
];

/** Pele's spacing within a rank, and between ranks. */
const [NODE_SPACING, RANK_SPACING] = [40, 48];
/** The least spacing between ranks that holds the marks at the ends of each type's edges. */
const MARK_SPACING: Record<string, number> = { flowchart: 30, state: 30, class: 52, er: 56 };
/** A member in shorter rows than this is hard to tell from the next. */
const SHORTEST_MEMBER = 26;

/** The characters in a line of the texts that Pele does not wrap, and that we wrap by their length. */
export const lengthsOf = ({ wrap }: Degree): Record<'member' | 'title' | 'attribute', number> => ({
  member: Math.max(SHORTEST_MEMBER, wrap / 4.5),
  title: wrap / 5,
  attribute: wrap / 6,
});

/** Whether a long identifier may break at its seams. */
export const opensSeams = ({ wrap }: Degree): boolean => wrap <= 128;

/** Only the spacing that adds to the width is given up. */
export const gapOf = ({ spacing, enlarged }: Degree, type: string, isAcross: boolean): number =>
  isAcross ? Math.max(MARK_SPACING[type]! / enlarged, RANK_SPACING * spacing) : NODE_SPACING * spacing;

/** `width` is what a class diagram may take. Unless that is 0, Pele packs its loose parts into rows. */
export function tightened(degree: Degree, type: string, isAcross: boolean, width: number): PeleLayout {
  const { wrap, enlarged } = degree;
  const lengths = lengthsOf(degree);
  const gap = gapOf(degree, type, isAcross) * enlarged;
  const section = {
    wrappingWidth: wrap * enlarged,
    nodeSpacing: isAcross ? NODE_SPACING * 0.7 * enlarged : gap,
    rankSpacing: isAcross ? gap : Math.max(NODE_SPACING * enlarged, MARK_SPACING[type]! + 8),
  };
  return {
    maxWidth: type === 'class' ? width * enlarged : 0,
    config: { [type]: section },
    adjust(model) {
      if (model.type === 'er') wrapAttributes(model, lengths.attribute);
      if (model.type === 'class') wrapMembers(model, lengths.member);
      if (model.type === 'flowchart') wrapTitles(model, lengths.title);
      if (model.type === 'flowchart' || model.type === 'state') wrapKatakana(model, wrap / 16);
      if (opensSeams(degree)) openSeams(model);
    },
  };
}
