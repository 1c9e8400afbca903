/** How one node, group or edge is written in Mermaid. */
import { escape, quote, quoteUrl } from '../common/escape.js';
import type { Progress } from '../common/progress.js';
import type { Css } from '../common/writer.js';
import type { Edge, Item } from './diagram.js';
import { SHAPES, STACKED, WITHOUT_LABEL } from './shapes.js';

/** Sizes keep their ratio to plain text, which is 11 in blockdiag and 16 in Mermaid. */
const FONT_SCALE = 16 / 11;
const DASHES: Record<string, string> = { dotted: '2 3', dashed: '8 4' };
const IMAGE_HEIGHTS = { icon: 40, background: 80 };

/** A flowchart has no such heads, so their meaning is put in words. */
const RELATIONS: Record<string, string> = {
  generalization: '«generalization»',
  composition: '«composition»',
  aggregation: '«aggregation»',
  onemany: '1:n',
  manyone: '1:n',
  manymany: 'n:m',
};

/** The lines that blockdiag shows. It reads a yen sign as a backslash, as Japanese keyboards type one. */
export function shownText(label = ''): string {
  const text = label.replace(/[\\¥]([\\¥n])/g, (_, escaped: string) => (escaped === 'n' ? '\n' : '\\'));
  const lines = text.trim().split('\n');
  return lines.map((line) => line.trim()).join('\n');
}

const dashesOf = (style = ''): string | false =>
  DASHES[style] ?? (/^\d/.test(style) && style.replaceAll(',', ' '));

function textCss({ values, lines }: Item, progress: Progress): Css {
  const { textcolor, fontsize, fontfamily = '' } = values;
  if (!/^(?:sans-?serif(?:-\w+)?)?$/i.test(fontfamily)) progress.leaveOut('fontfamily', lines.fontfamily!);
  return {
    color: textcolor === 'none' ? 'transparent' : textcolor,
    'font-size': fontsize && `${Math.min(Math.max(Math.round(+fontsize * FONT_SCALE), 1), 200)}px`,
    'font-weight': /-bold$/i.test(fontfamily) && 'bold',
    'font-style': /-(?:italic|oblique)$/i.test(fontfamily) && 'italic',
  };
}

export function boxCss(item: Item, progress: Progress): Css {
  const { color, linecolor, style, shape = '' } = item.values;
  const isOutline = shape === 'line';
  if (SHAPES.get(shape) === 'text') return textCss(item, progress);
  return {
    fill: isOutline ? 'none' : color,
    stroke: style === 'none' ? 'none' : isOutline ? color : linecolor,
    'stroke-width': isOutline && '2px',
    'stroke-dasharray': dashesOf(style),
    ...textCss(item, progress),
  };
}

function imageOf({ values, lines }: Item, progress: Progress): string | undefined {
  let image: string | undefined;
  for (const [name, height] of Object.entries(IMAGE_HEIGHTS)) {
    if (values[name] === undefined) continue;
    const url = !image && quoteUrl(values[name], /^(?:https?|data)$/i);
    if (url) image = `img: ${url}, h: ${height}, constraint: "on"`;
    else progress.leaveOut(name, lines[name]!);
  }
  return image;
}

/** A node's declaration. `isJoined` says that an edge touches it. */
export function nodeText(node: Item, id: string, isJoined: boolean, progress: Progress): string {
  const { label = node.name, shape = 'box', numbered, stacked } = node.values;
  // These two never show their label.
  const words = shape === 'dots' ? '⋮' : shape === 'none' ? '' : shownText(label);
  const text = numbered ? `(${numbered}) ${words}`.trim() : words;
  const quoted = quote(escape(text));

  const image = imageOf(node, progress);
  const pile = stacked !== undefined && !image && STACKED[shape];
  if (stacked !== undefined && !pile) progress.leaveOut('stacked', node.lines.stacked!);
  if (image && !/^(?:box|textbox|none)$/.test(shape))
    progress.leaveOut(`shape = ${shape}`, node.lines.shape!);
  // Beside a picture, Mermaid drops a label in brackets that repeats the id.
  if (image) return text === id ? `${id}@{ label: ${quoted}, ${image} }` : `${id}[${quoted}]@{ ${image} }`;

  // Lines meet at a node that has no shape.
  const mark = shape === 'none' && isJoined ? 'f-circ' : WITHOUT_LABEL[shape];
  if (mark && !text) return `${id}@{ shape: ${mark} }`;
  const form = pile || SHAPES.get(shape)!;
  if (typeof form === 'string') return `${id}[${quoted}]@{ shape: ${form} }`;
  return form[0] === '[' && text === id ? id : `${id}${form[0]}${quoted}${form[1]}`;
}

/** What follows `click` and a node's id, for its link and its tooltip. */
export function clickText({ values, lines }: Item, progress: Progress): string | undefined {
  const url = values.href && quoteUrl(values.href, /^(?:https?|mailto|tel)$/i);
  if (values.href && !url) progress.leaveOut('href', lines.href!);
  const tooltip = values.description?.trim() && quote(escape(values.description.replace(/\s+/g, ' ')));
  // Mermaid gives a tooltip only together with a link or a callback. The callback need not exist.
  return tooltip ? `${url || 'callback'} ${tooltip}` : url;
}

/** The link between two ids, with its label. An edge that points back is written from its other end. */
export function linkText({ values, lines }: Edge, progress: Progress): string {
  const { dir, hstyle = '', style, thick, label } = values;
  if (style === 'none') return '~~~';
  const relation = dir === 'none' ? undefined : RELATIONS[hstyle];
  if (relation) progress.leaveOut(`hstyle = ${hstyle}`, lines.hstyle!);

  const isDiamond = hstyle === 'composition' || hstyle === 'aggregation';
  const start = dir !== 'both' ? '' : isDiamond ? 'o' : '<';
  const end = dir === 'none' ? '' : isDiamond ? 'o' : '>';
  const stroke = thick === undefined ? '-' : '=';
  const shaft = dashesOf(style) ? '-.-' : stroke.repeat(end ? 2 : 3);
  const text = [shownText(label), relation].filter(Boolean).join('\n');
  return `${start}${shaft}${end}${text && `|${quote(escape(text))}|`}`;
}

export function linkCss(edge: Edge, progress: Progress): Css {
  const { color, style, thick } = edge.values;
  if (style === 'none') return {};
  const { color: ink, ...font } = textCss(edge, progress);
  const dashes = dashesOf(style);
  return {
    stroke: color,
    'stroke-width': dashes && thick !== undefined && '3px',
    'stroke-dasharray': style !== 'dotted' && dashes,
    ...(edge.values.label && { color: ink, ...font }),
  };
}
