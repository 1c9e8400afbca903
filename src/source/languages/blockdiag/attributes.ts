/** Which attributes each thing takes, and which values. */
import { colorsNamed } from 'culori/fn';
import { fault } from '../common/progress.js';
import type { Attribute } from './parse.js';

export type Kind = 'diagram' | 'group' | 'node' | 'edge';

const TEXT = 'label textcolor fontsize fontfamily';
const SIZE = 'width height colwidth colheight';

/** For each kind: the attributes that are translated, and those that only place or decorate. */
const NAMES: Record<Kind, [kept: string, leftOut: string]> = {
  diagram: [
    'orientation shape_namespace',
    `node_width node_height span_width span_height page_padding edge_layout shadow_style default_label_orientation
     label color textcolor fontfamily style shape ${SIZE}`,
  ],
  group: [`${TEXT} color style shape orientation`, `thick stacked icon href ${SIZE}`],
  node: [
    `${TEXT} color linecolor style shape numbered stacked icon background description href`,
    `rotate label_orientation ${SIZE}`,
  ],
  edge: [`${TEXT} color style dir hstyle thick`, 'folded nofolded description'],
};

/** What each of the diagram's defaults sets. */
export const DEFAULTS = new Map<string, Partial<Record<Kind, string>>>([
  ['default_shape', { node: 'shape' }],
  ['default_node_color', { node: 'color' }],
  ['default_node_style', { node: 'style' }],
  ['default_group_color', { group: 'color' }],
  ['default_linecolor', { node: 'linecolor', edge: 'color' }],
  ['default_line_color', { node: 'linecolor', edge: 'color' }],
  ['default_textcolor', everywhere('textcolor')],
  ['default_text_color', everywhere('textcolor')],
  ['default_fontfamily', everywhere('fontfamily')],
  ['default_fontsize', everywhere('fontsize')],
  ['fontsize', everywhere('fontsize')],
]);

function everywhere(name: string): Partial<Record<Kind, string>> {
  return { node: name, group: name, edge: name };
}

const COLOR = /^(?:none|#(?:[\da-f]{3}){1,2})$/;
const WORDS: Record<string, RegExp> = {
  style: /^(?:none|solid|dotted|dashed|\d{1,4}(?:,\d{1,4}){0,15})$/,
  orientation: /^(?:landscape|portrait)$/,
  fontsize: /^\d{1,4}$/,
  fontfamily: /^.{0,100}$/,
  dir: /^(?:forward|back|both|none|->|<-|<->|--|-<|>-|>-<)$/,
  hstyle: /^(?:generalization|composition|aggregation|(?:one|many){2})$/,
  shape: /^(?:box|line)$/,
};

const FATES = new Map(
  Object.entries(NAMES).flatMap(([kind, lists]) =>
    lists.flatMap((names, i) =>
      names.split(/\s+/).map((name) => [`${kind} ${name}`, i ? 'leftOut' : 'kept'] as const),
    ),
  ),
);

export const fateOf = (kind: Kind, name: string): 'kept' | 'leftOut' | undefined =>
  FATES.get(`${kind} ${name}`);

/** An attribute's value in its standard spelling. Not for a node's shape, which depends on the namespace. */
export function checkedValue({ name, value, line }: Attribute): string {
  const word = value.toLowerCase();
  const isColor = name.endsWith('color');
  if (!isColor && !WORDS[name]) return value;
  if (isColor ? COLOR.test(word) || Object.hasOwn(colorsNamed, word) : WORDS[name]!.test(word)) return word;
  throw fault('languageBadValue', line, { name, value });
}
