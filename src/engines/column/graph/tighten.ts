/** Pele's own layout of a graph with less spacing and sooner wrapping, and how wide each degree of that would be. */
import type { Box } from '../../../shared/geometry.js';
import type { DiagramNode } from '../../../shared/model/diagram.js';
import type { PeleLayout } from '../../pele/markup.js';
import { openSeams } from '../parsed-labels.js';
import { wrapKatakana } from '../unspaced-words.js';
import { isTower, widthOf, wrapped } from '../words.js';
import { most, sum } from './layout/types.js';
import type { MeasuredGraph } from './measure.js';
import { foldAttributes, foldMembers, foldTitles, memberRows } from './model-changes.js';

/** All but `enlarged` is as for a font of 16 px. */
export interface Degree {
  /** The width at which labels wrap. */
  wrap: number;
  /** The share of the usual spacing. */
  spacing: number;
  /** Pele's padding is fixed, so a larger font is a tighter box once the drawing is scaled down. */
  enlarged: number;
}

const NATURAL: Degree = { wrap: 200, spacing: 1, enlarged: 1 };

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
/** For the texts that are folded by their length: the pixels of `wrap` that allow one character. */
const PER_CHARACTER = { member: 4.5, title: 5, attribute: 6 };
/** From this width down, a long identifier may break at its seams. */
const SEAMS_FROM = 128;

/** Only the spacing that adds to the width is given up. */
const gapOf = ({ spacing, enlarged }: Degree, type: string, isAcross: boolean): number =>
  isAcross ? Math.max(MARK_SPACING[type]! / enlarged, RANK_SPACING * spacing) : NODE_SPACING * spacing;

/** `width` is what a class diagram may take. Given that, Pele packs its loose parts into rows. */
export function tightened(degree: Degree, type: string, isAcross: boolean, width: number): PeleLayout {
  const { wrap, enlarged } = degree;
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
      if (model.type === 'er') foldAttributes(model, wrap / PER_CHARACTER.attribute);
      if (model.type === 'class') foldMembers(model, wrap / PER_CHARACTER.member);
      if (model.type === 'flowchart') foldTitles(model, wrap / PER_CHARACTER.title);
      if (model.type === 'flowchart' || model.type === 'state') wrapKatakana(model, wrap / 16);
      if (wrap <= SEAMS_FROM) openSeams(model);
    },
  };
}

/** What a degree would make of a graph, worked out from its natural drawing. */
export interface Forecast {
  /** As for the natural font. */
  width: number;
  /** The width of the widest node or edge label. */
  widestBox: number;
  /** How many labels would be towers of one word a line. */
  towers: number;
  /** Whether a word of katakana is too long for a line, so that Pele would break it. */
  breaksWord: boolean;
}

/** The longest run of boxes that stand one right of another, if each had its new width and each gap shrank. */
function longestRun(boxes: Box[], widths: number[], usualGap: number, gap: number): number {
  const ends: number[] = [];
  boxes.forEach((box, i) => {
    let start = 0;
    for (let j = 0; j < i; j++) {
      const between = box.x - boxes[j]!.x - boxes[j]!.width;
      if (between >= 0) start = Math.max(start, ends[j]! + Math.min(between / usualGap, 1) * gap);
    }
    ends.push(start + widths[i]!);
  });
  return most(ends);
}

/** `width` is that of the natural drawing, and `type` the name of the diagram's. */
export function forecaster(
  graph: MeasuredGraph,
  type: string,
  width: number,
  isAcross: boolean,
): (degree: Degree) => Forecast {
  const { measurer, size } = graph.font;
  const small = Math.round(size * 0.875);
  const widest = (lines: string[], fontSize: number): number =>
    most(lines.map((line) => measurer.width(line, fontSize, 0)));
  const linesAt = (lines: string[], fontSize: number, { wrap }: Degree): string[] =>
    lines.flatMap((line) =>
      wrapped(line, (wrap * size) / 16, (text) => measurer.width(text, fontSize, 0), wrap <= SEAMS_FROM),
    );
  const folded = (text: string, degree: Degree, perCharacter: number): string[] =>
    degree === NATURAL ? [text] : wrapped(text, degree.wrap / perCharacter, widthOf);

  /** The lines of a node's label, and the width of its text with what its shape adds for them. */
  function textOf({ lines, sections = [], shape, group }: DiagramNode, degree: Degree): [number, string[]] {
    const rows = sections.flat().map(({ cells }) => cells);
    if (group)
      return [
        widest(
          lines.flatMap((line) => folded(line, type === 'flowchart' ? degree : NATURAL, PER_CHARACTER.title)),
          size,
        ),
        [],
      ];
    if (type === 'class') {
      const members = rows.flatMap(([text]) =>
        degree === NATURAL ? text! : memberRows(text!, degree.wrap / PER_CHARACTER.member),
      );
      return [Math.max(widest(lines, size), widest(members, small)), []];
    }
    if (type === 'er') {
      const columns = [0, 1, 2, 3].map((i) =>
        widest(
          rows.flatMap((cells) => folded(cells[i] ?? '', degree, PER_CHARACTER.attribute)),
          small,
        ),
      );
      return [Math.max(widest(lines, size), sum(columns) - Math.max(0, columns[3]! - 260)), []];
    }
    const own = linesAt(lines, size, degree);
    const across = Math.max(widest(own, size), widest(linesAt(rows.flat(), small, degree), small));
    const down = own.length * size * 1.3;
    return [
      shape === 'diamond' ? across + 1.6 * down : shape === 'circle' ? Math.hypot(across, down) : across,
      own,
    ];
  }

  type Part = { box: Box; isTitle?: boolean; textAt(degree: Degree): [width: number, lines: string[]] };
  const parts: Part[] = [
    ...graph.nodes.flatMap(({ box, model, tag, group }): Part | [] => {
      if (!model || !tag) return [];
      const textAt: Part['textAt'] = (degree) => textOf(model, degree);
      // A group adds to the width by its members, unless its title is wider.
      return group
        ? { box: { ...box, width: Math.min(box.width, textAt(NATURAL)[0] + 28) }, textAt, isTitle: true }
        : { box, textAt };
    }),
    ...graph.edges.flatMap(({ labelSize: box, model }): Part | [] => {
      const textAt: Part['textAt'] = (degree) => {
        const lines = linesAt(model!.lines, small, /^(?:class|er)$/.test(type) ? NATURAL : degree);
        return [widest(lines, small), lines];
      };
      return box ? { box, textAt } : [];
    }),
  ].sort((a, b) => a.box.x - b.box.x);
  const boxes = parts.map(({ box }) => box);
  const natural = parts.map(({ textAt }) => textAt(NATURAL));
  const usualGap = gapOf(NATURAL, type, isAcross);
  const naturalRun = longestRun(
    boxes,
    boxes.map((box) => box.width),
    usualGap,
    usualGap,
  );

  return (degree) => {
    const texts = parts.map(({ textAt }) => textAt(degree));
    const widths = boxes.map((box, i) => texts[i]![0] + (box.width - natural[i]![0]) / degree.enlarged);
    const run = longestRun(boxes, widths, usualGap, gapOf(degree, type, isAcross));
    return {
      // What is not boxes or gaps between them is padding and the lines that pass.
      width: run + (width - naturalRun) * Math.min(1 / degree.enlarged, run / naturalRun),
      widestBox: most(widths.filter((_, i) => !parts[i]!.isTitle)),
      breaksWord: texts.some(([, lines]) =>
        lines.some((line) => /^[\u30a1-\u30fc]+$/.test(line) && line.length * 16 > degree.wrap),
      ),
      towers: texts.filter(([, lines], i) => isTower(lines) && !isTower(natural[i]![1])).length,
    };
  };
}
