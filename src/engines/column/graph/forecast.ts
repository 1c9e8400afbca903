/** Works out from a graph's natural drawing how wide Pele would draw it when tightened, so that only one degree is drawn. */
import type { Box } from '../../../shared/geometry.js';
import { remembered } from '../../../shared/layout/wires.js';
import type { DiagramNode } from '../../../shared/model/diagram.js';
import { smaller } from '../redraw/font.js';
import type { Font } from '../redraw/label.js';
import { isOverwrapped, widthOf, wrapped } from '../words.js';
import { most, sum } from './layout/types.js';
import type { MeasuredGraph } from './measure.js';
import { memberRows } from './model-changes.js';
import { gapOf, lengthsOf, NATURAL, opensSeams, type Degree } from './tighten.js';

/** Widths are as for the natural font. */
export interface Forecast {
  width: number;
  /** The width of the widest node or edge label. */
  widestBox: number;
  /** False if many labels would have one word a line, or if Pele would break a word of katakana. */
  isSound: boolean;
}

/** A text at one degree: the width that it needs, and its lines if Pele wraps it. */
type Text = [width: number, lines: string[]];

/** A node, an edge's label or a group's title. */
interface Part {
  box: Box;
  isTitle?: boolean;
  textAt(degree: Degree): Text;
}

/** The share of the nodes whose labels may have one word a line. */
const MOST_OVERWRAPPED = 1 / 8;
/** Pele's pixels beside a group's title, and the width at which it wraps an attribute's comment. */
const [TITLE_PADDING, COMMENT_WIDTH] = [28, 260];
const ONLY_KATAKANA = /^[\u30a1-\u30fc]+$/;

const widest = (lines: string[], { measurer, size }: Font): number =>
  most(lines.map((line) => measurer.width(line, size, 0)));

const byLength = (text: string, degree: Degree, kind: 'title' | 'attribute'): string[] =>
  degree === NATURAL ? [text] : wrapped(text, lengthsOf(degree)[kind], widthOf);

/** `type` is the name of the diagram's. */
function partsOf({ nodes, edges, font }: MeasuredGraph, type: string): Part[] {
  const small = smaller(font);

  function label(lines: string[], { measurer, size }: Font, degree: Degree): Text {
    const measure = (text: string): number => measurer.width(text, size, 0);
    const limit = (degree.wrap * font.size) / 16;
    const shown = lines.flatMap((line) => wrapped(line, limit, measure, opensSeams(degree)));
    return [most(shown.map(measure)), shown];
  }

  function titleText({ lines }: DiagramNode, degree: Degree): Text {
    const shown = type === 'flowchart' ? lines.flatMap((line) => byLength(line, degree, 'title')) : lines;
    return [widest(shown, font), []];
  }

  function nodeText({ lines, sections = [], shape }: DiagramNode, degree: Degree): Text {
    const rows = sections.flat().map(({ cells }) => cells);
    if (type === 'class') {
      const length = degree === NATURAL ? Infinity : lengthsOf(degree).member;
      const members = rows.flatMap(([text]) => memberRows(text!, length));
      return [Math.max(widest(lines, font), widest(members, small)), []];
    }
    if (type === 'er') {
      const cellsOf = (i: number): string[] =>
        rows.flatMap((row) => byLength(row[i] ?? '', degree, 'attribute'));
      const columns = [0, 1, 2, 3].map((i) => widest(cellsOf(i), small));
      return [Math.max(widest(lines, font), sum(columns) - Math.max(0, columns[3]! - COMMENT_WIDTH)), []];
    }
    const [width, shown] = label(lines, font, degree);
    const across = Math.max(width, label(rows.flat(), small, degree)[0]);
    const down = shown.length * font.size * 1.3;
    // These two shapes grow wider with each line.
    if (shape === 'diamond') return [across + 1.6 * down, shown];
    return [shape === 'circle' ? Math.hypot(across, down) : across, shown];
  }

  const parts: Part[] = [];
  for (const { box, model, tag, group } of nodes) {
    if (!model || !tag) continue;
    // A group adds to the width by its members, unless its title is wider.
    const width = group ? Math.min(box.width, titleText(model, NATURAL)[0] + TITLE_PADDING) : box.width;
    const textAt = (degree: Degree): Text => (group ? titleText : nodeText)(model, degree);
    parts.push({ box: { ...box, width }, isTitle: group, textAt });
  }
  const wrapsEdges = type !== 'class' && type !== 'er';
  for (const { labelSize: box, model } of edges)
    if (box)
      parts.push({ box, textAt: (degree) => label(model!.lines, small, wrapsEdges ? degree : NATURAL) });
  return parts.sort((a, b) => a.box.x - b.box.x);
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

/** `width` is that of the natural drawing. Each forecast is made when it is first asked for. */
export function forecaster(
  graph: MeasuredGraph,
  type: string,
  width: number,
  isAcross: boolean,
): (degree: Degree) => Forecast {
  const parts = partsOf(graph, type);
  const boxes = parts.map(({ box }) => box);
  const usualGap = gapOf(NATURAL, type, isAcross);
  const naturalWidths = boxes.map((box) => box.width);
  const naturalRun = longestRun(boxes, naturalWidths, usualGap, usualGap);
  const natural = parts.map(({ textAt }) => textAt(NATURAL));

  function forecast(degree: Degree): Forecast {
    const tight = parts.map(({ textAt }) => textAt(degree));
    const widths = boxes.map((box, i) => tight[i]![0] + (box.width - natural[i]![0]) / degree.enlarged);
    const run = longestRun(boxes, widths, usualGap, gapOf(degree, type, isAcross));
    const overwrapped = tight.filter(
      ([, lines], i) => isOverwrapped(lines) && !isOverwrapped(natural[i]![1]),
    );
    const isTooLong = (line: string): boolean => line.length * 16 > degree.wrap && ONLY_KATAKANA.test(line);
    return {
      // What is not boxes or gaps between them is padding and the lines that pass.
      width: run + (width - naturalRun) * Math.min(1 / degree.enlarged, run / naturalRun),
      widestBox: most(widths.filter((_, i) => !parts[i]!.isTitle)),
      isSound:
        overwrapped.length <= graph.nodes.length * MOST_OVERWRAPPED &&
        !tight.some(([, lines]) => lines.some(isTooLong)),
    };
  }
  const made = new Map<Degree, Forecast>();
  return (degree) => remembered(made, degree, () => forecast(degree));
}
