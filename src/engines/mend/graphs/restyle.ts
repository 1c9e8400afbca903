/** Carries out, in Pele's markup, the styles that `styles.ts` has had Pele pass along. */
import type { PeleClass } from '../../markup/names.js';
import { byName, findAll, linesIn, removeAll, setAttributes, startsLine } from '../../markup/query.js';
import { childTags, hasClass, styleOf } from '../../markup/tag.js';
import type { Tag } from '../../markup/tree.js';

/** The parts that a style can name. Each is drawn as a shape and a label, which share their `data-id`. */
const PARTS: PeleClass[][] = [['node'], ['cluster', 'cluster-title'], ['edge', 'edge-label']];
/** The parts whose box is as wide as their label and this much on each side. */
const PADDING: [PeleClass, number][] = [
  ['edge-label', 4],
  ['shape-rect', 16],
  ['shape-rounded', 16],
  ['state', 16],
];
/** Pixels. Half the width of an average character. */
const HALF_CHARACTER = 3.9;

/** The same for a part's shape and its label. None for any other tag. */
function partKey(tag: Tag): string | undefined {
  const id = tag.attributes['data-id'];
  const kind = id === undefined ? -1 : PARTS.findIndex((names) => names.some((name) => hasClass(tag, name)));
  return kind < 0 ? undefined : `${kind} ${id}`;
}

/** Removes each part that has `declaration` in a style. */
export function removeHidden(svg: Tag, declaration: string): void {
  const isHidden = (tag: Tag): unknown => tag.attributes.style?.includes(declaration);
  const hidden = findAll(svg, (tag) => partKey(tag) && findAll(tag, isHidden).length);
  const keys = new Set(hidden.map(partKey));
  if (keys.size) removeAll(svg, (tag) => keys.has(partKey(tag)));
}

/** Half the width of a label's longest line: from its box if it fills one, or else a guess. */
function halfWidth(part: Tag, label: Tag): number {
  const padding = PADDING.find(([name]) => hasClass(part, name))?.[1];
  const [box] = byName(part, 'rect');
  if (padding && box) return Number(box.attributes.width) / 2 - padding;
  const lengths = linesIn(label).map((line) => line.replace(/[\u2e80-\uffff]/g, '..').length);
  return Math.max(...lengths) * HALF_CHARACTER;
}

/** `text-align` arrives as a `word-spacing` of `left` or `right`. */
export function alignLines(svg: Tag): void {
  for (const part of findAll(svg, partKey)) {
    for (const label of byName(part, 'text')) {
      const side = styleOf(label, 'word-spacing');
      const lines = childTags(label).filter(startsLine);
      // A line with an icon in it is placed piece by piece, and each piece has its own anchor.
      const hasIcon = lines.some(({ attributes }) => attributes['text-anchor']);
      if ((side !== 'left' && side !== 'right') || lines.length < 2 || hasIcon) continue;
      const shift = halfWidth(part, label) * (side === 'right' ? 1 : -1);
      setAttributes(label, { 'text-anchor': side === 'right' ? 'end' : 'start' });
      for (const line of lines) setAttributes(line, { x: Number(line.attributes.x) + shift });
    }
  }
  for (const { attributes } of findAll(svg, (tag) => tag.attributes.style))
    attributes.style = attributes.style!.replace(/word-spacing:(?:left|right);/g, '');
}
