/** The columns of a narrow sankey chart lie close, and Pele lets a name run into the next column's. */
import { byClass, byName, createTag, setAttributes, startsLine, textIn } from '../../markup/query.js';
import { childTags } from '../../markup/tag.js';
import { isTag, type Tag } from '../../markup/tree.js';
import { treeOf, withTree, type PeleMarkup, type PeleTools } from '../../pele/markup.js';
import { PASSABLE } from '../readable.js';
import { fontOf } from '../redraw/font.js';
import { extentOf, overlap, type Extent } from '../redraw/warp.js';
import { wrapped } from '../words.js';

/** Pixels between a name and the next column, and the distance between its lines in ems. */
const [GAP, LINE_HEIGHT] = [3, 1.15];
/** With more names than this, wrapping would only crowd them. */
const MOST_NAMES = 100;

interface Name {
  text: Tag;
  /** The last one ends with the node's value, if that is shown. */
  lines: string[];
  value?: Tag;
}

/** Wraps each name within the space beside its node, if fewer names then lie over each other. */
export function withNamesApart(chart: PeleMarkup, tools: PeleTools): PeleMarkup {
  const tree = treeOf(chart);
  const [group] = byClass(tree, 'labels');
  const texts = group ? byName(group, 'text') : [];
  const isPlain = texts.length === group?.children.length && !texts.flatMap(childTags).some(startsLine);
  if (!isPlain || texts.length > MOST_NAMES) return chart;

  // Pele's smallest size is exactly 10 px, which a browser's rounding can put under the readable size.
  const size = Math.max(+group.attributes['font-size']!, Math.min(PASSABLE, fontOf(chart, tools).size));
  setAttributes(group, { 'font-size': size });
  const { measurer } = fontOf(chart, tools);
  const measure = (line: string): number => measurer.width(line, size, 0);
  const nodes = byName(tree, 'rect').map((node) => extentOf(node));
  const runsLeft = ({ attributes }: Tag): boolean => attributes['text-anchor'] === 'end';
  const firstBaseline = ({ text, lines }: Name): number =>
    +text.attributes.y! - ((lines.length - 1) * size * LINE_HEIGHT) / 2;

  function extentOfName(name: Name): Extent {
    const width = Math.max(...name.lines.map(measure));
    const [left, top] = [
      +name.text.attributes.x! - (runsLeft(name.text) ? width : 0),
      firstBaseline(name) - size * 0.8,
    ];
    return {
      left,
      right: left + width,
      top,
      bottom: top + size * (1 + (name.lines.length - 1) * LINE_HEIGHT),
    };
  }
  function collisions(names: Name[]): number {
    const extents = names.map(extentOfName);
    const outside = extents.filter(({ top, bottom }) => top < -size / 2 || bottom > chart.height - size);
    return (
      extents.flatMap((a, i) => extents.slice(0, i).filter((b) => overlap(a, b))).length + outside.length
    );
  }

  const before = texts.map((text): Name => ({
    text,
    lines: [textIn(text)],
    value: text.children.find(isTag),
  }));
  const after = before.map((name): Name => {
    const x = +name.text.attributes.x!;
    const distances = nodes.map(({ left, right }) => (runsLeft(name.text) ? x - right : left - x));
    const free = Math.min(...distances.filter((distance) => distance > 0)) - GAP;
    return { ...name, lines: wrapped(name.lines[0]!, free, measure) };
  });

  for (const name of collisions(after) < collisions(before) ? after : []) {
    const { text, lines, value } = name;
    const top = firstBaseline(name);
    text.children = lines.map((line, i) => {
      const endsWithValue = value && i === lines.length - 1 && line.endsWith(textIn(value));
      const content = endsWithValue ? [line.slice(0, -textIn(value).length), value] : [line];
      return createTag('tspan', { x: text.attributes.x, y: top + i * size * LINE_HEIGHT }, content);
    });
  }
  return withTree(chart, tree);
}
