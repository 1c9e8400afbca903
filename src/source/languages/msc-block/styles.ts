/** How one block or arrow is written in Mermaid. */
import { quote } from '../common/escape.js';
import { fault, type Progress } from '../common/progress.js';
import type { Css } from '../common/writer.js';
import type { Label } from './labels.js';
import type { Arrow, Block } from './model.js';

type Brackets = [open: string, close: string];

const BOX: Brackets = ['[', ']'];
export const OVAL: Brackets = ['([', '])'];
const SHAPES = new Map<string, Brackets>([
  ['box', BOX],
  ['oval', OVAL],
  ['diamond', ['{', '}']],
  ['trapezoid', ['[/', '\\]']],
  ['double_trapezoid', ['{{', '}}']],
  ['def.db', ['[(', ')]']],
  ['def.actor', ['((', '))']],
]);
const DASHES: Record<string, string> = {
  dotted: '2 3',
  dashed: '6 4',
  long_dashed: '14 6',
  dash_dotted: '8 3 2 3',
};
const COMPOUND = /double|triple/;

export const UNSEEN: Css = { fill: 'none', stroke: 'none' };

const paint = (color?: string): string | undefined => (/^#.{6}00$/.test(color ?? '') ? 'none' : color);

/** `defined` are the shapes that the text draws for itself. */
export function bracketsOf(
  { style, children, line }: Block,
  defined: Set<string>,
  progress: Progress,
): Brackets {
  const {
    shape = 'box',
    'line.radius': radius = 0,
    'line.corner': corner = +radius ? 'round' : 'none',
  } = style;
  const brackets = defined.has(shape) ? undefined : SHAPES.get(shape);
  if (!brackets && !defined.has(shape)) throw fault('languageUndefined', line, { name: `shape ${shape}` });
  if (!brackets || shape === 'def.actor' || (children.length && brackets !== BOX))
    progress.leaveOut(`shape ${shape}`, line);
  if (brackets === BOX && /bevel|note/.test(corner)) progress.leaveOut(`line.corner=${corner}`, line);
  if (children.length || !brackets) return BOX;
  return brackets === BOX && corner === 'round' ? ['(', ')'] : brackets;
}

export function blockCss({ kind, style, line }: Block, label: Label, progress: Progress): Css {
  if (kind === 'frame') return UNSEEN;
  if (kind === 'text') return { ...UNSEEN, ...label.css, color: label.css.color ?? style.color };
  const { 'line.type': type = '', 'line.width': width } = style;
  const isCompound = COMPOUND.test(type);
  if (isCompound) progress.leaveOut(`line.type=${type}`, line);
  return {
    fill: paint(style['fill.color']),
    stroke: type === 'none' ? type : paint(style['line.color']),
    'stroke-width': (isCompound || width) && `${+(width ?? 1) * (isCompound ? 3 : 1)}px`,
    'stroke-dasharray': DASHES[type],
    ...label.css,
  };
}

/** A block diagram has one kind of broken line, which is enough unless the author tells two apart. */
export function checkBrokenLines(arrows: Arrow[], progress: Progress): void {
  let first: string | undefined;
  for (const [{ style, line }] of arrows.map(({ labels }) => labels)) {
    const { 'line.type': type = '' } = style;
    if (DASHES[type] && type !== (first ??= type)) progress.leaveOut(`line.type=${type}`, line);
  }
}

/** An arrow between two ids. One whose only head is at its start is written from the other end. */
export function arrowText(arrow: Arrow, ids: string[], labels: Label[], progress: Progress): string {
  const [{ style, line }] = arrow.labels;
  const { 'line.type': type = '', 'line.width': width = 1, 'arrow.type': head } = style;
  const types = [
    style['arrow.starttype'] ?? (arrow.heads === 2 ? (head ?? 'solid') : 'none'),
    style['arrow.endtype'] ?? head ?? (arrow.heads ? 'solid' : 'none'),
  ];
  const heads = types.filter((name) => name !== 'none');
  const isDot = heads.length === 1 && heads[0] === 'dot';
  const isBroken = !!DASHES[type];
  const isThick = COMPOUND.test(type) || +width >= 2;

  const lost = [
    ...heads.map((name) => name !== 'solid' && !isDot && `arrow.type=${name}`),
    (style.color ?? style['line.color']) && 'line.color',
    labels.some(({ css }) => css.color) && 'text.color',
    labels.some(({ css }) => css['font-size']) && 'text.size',
    type === 'none' && 'line.type=none',
    isBroken && isThick && 'line.width',
  ];
  for (const name of lost) if (name) progress.leaveOut(name, line);

  const end = isDot ? 'o' : heads.length ? '>' : '';
  const stroke = isThick ? '=' : '-';
  const link = `${heads.length > 1 ? '<' : ''}${isBroken ? '-.-' : stroke.repeat(end ? 2 : 3)}${end}`;
  const markup = labels
    .map((label) => label.markup)
    .filter(Boolean)
    .join('<br>');
  const opening = markup && `${isBroken ? '-.' : stroke.repeat(2)} ${quote(markup)} `;
  const [from, to] = heads.length && types[1] === 'none' ? [...ids].reverse() : ids;
  return `${from} ${opening}${link} ${to}`;
}
