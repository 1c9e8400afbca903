/** The layouts to try for a diagram that is too wide, from the gentlest to the tightest. */
import type { SequenceModel } from 'pele/lazy';
import { FLOW_SYNTAX, RANKED } from '../../shared/diagram-types.js';
import type { Header } from '../header.js';
import type { PeleLayout } from '../pele/markup.js';
import {
  foldComments,
  foldMembers,
  foldTitles,
  openSeams,
  restack,
  runsAcross,
  wrapMessages,
} from './rearrange.js';

export interface Layout extends PeleLayout {
  /** Pele's padding is fixed, so a larger font is a tighter box once the drawing is scaled down. */
  fontSize?: number;
  /** Whether it changes the look so much that it is only worth it if that makes the labels readable. */
  isHarsh?: boolean;
}

/** The width at which labels wrap and the share of the usual spacing, both as at 16 px; and the font's size. */
const LEVELS: [wrap: number, spacing: number, fontSize: number][] = [
  [200, 0.65, 16],
  [160, 0.5, 16],
  [128, 0.45, 18],
  [104, 0.4, 20],
  [84, 0.35, 24],
  [62, 0.3, 28],
];
const SEQUENCE_LEVELS: [wrap: number, fontSize: number][] = [
  [200, 16],
  [160, 16],
  [132, 17],
  [110, 18],
  [92, 20],
  [74, 24],
  [60, 24],
];
const FIRST_WITH_SEAMS = 2;
const FIRST_HARSH = 4;

function graphLayout(level: number, across: boolean, room: number, restacks = false): Layout {
  const [wrap, spacing, fontSize] = LEVELS[level]!;
  const scale = fontSize / 16;
  const section = {
    wrappingWidth: wrap * scale,
    // Only the spacing that adds to the width is given up. Between ranks an arrowhead needs its room.
    nodeSpacing: 40 * scale * (across ? 0.7 : spacing),
    rankSpacing: across ? Math.max(30, 48 * scale * spacing) : 40 * scale,
  };
  return {
    fontSize,
    maxWidth: room * scale,
    isHarsh: level >= FIRST_HARSH || restacks,
    config: { flowchart: section, state: section, class: section, er: section },
    adjust(model) {
      if (model.type === 'er') foldComments(model, wrap / 7);
      if (model.type === 'class' && level) foldMembers(model, wrap / 4.5);
      if (model.type === 'flowchart' && level) foldTitles(model, wrap / 5);
      if (model.type === 'flowchart' && restacks) restack(model);
      if (level >= FIRST_WITH_SEAMS) openSeams(model);
    },
  };
}

function sequenceLayout(wrap: number, fontSize: number): Layout {
  const sequence = { width: (wrap * fontSize) / 16, actorMargin: 10, noteMargin: 6, boxMargin: 6 };
  return {
    fontSize,
    isHarsh: wrap < 90,
    config: { sequence },
    adjust(model) {
      openSeams(model);
      wrapMessages(model as SequenceModel, wrap / 5);
    },
  };
}

/** `room` is the width at which the labels would just be readable. */
export function tighterLayouts(
  { type }: Header,
  direction: string | undefined,
  room: number,
  setsSpacing: boolean,
): Layout[] {
  if (type.is(RANKED | FLOW_SYNTAX)) {
    const across = runsAcross(direction);
    // Given a width, Pele packs a class diagram's loose parts into rows.
    const plain = (level: number): Layout => graphLayout(level, across, type.name === 'class' ? room : 0);
    const restacked = (level: number): Layout[] =>
      type.name === 'flowchart' && !across ? [graphLayout(level, across, 0, true)] : [];
    return [
      ...[0, 1, 2, 3].map(plain),
      ...[0, 1, 2, 3].flatMap(restacked),
      ...[4, 5].flatMap((level) => [plain(level), ...restacked(level)]),
    ];
  }
  const wrapped = type.name === 'sequence' ? SEQUENCE_LEVELS.map((level) => sequenceLayout(...level)) : [];
  // Pele's own narrow layouts overrule the spacing that an author has set.
  if (setsSpacing) return wrapped;
  const isHarsh = wrapped.length > 0;
  const config = { mindmap: { maxNodeWidth: 130 } };
  return [
    ...wrapped,
    { maxWidth: room, isHarsh },
    { maxWidth: room, config, adjust: openSeams, isHarsh },
    { maxWidth: room * 1.25, fontSize: 20, config, adjust: openSeams, isHarsh },
  ];
}
