/**
 * Coloured and struck words in a label. Their ends are marked by variation selectors, which have no
 * width as Pele lays the label out, and which become `<tspan>`s in its markup.
 */
import { byName, createTag } from '../../markup/query.js';
import { isTag, type Tag } from '../../markup/tree.js';

/** The attributes of a span's `<tspan>`. */
export type SpanStyle = { fill?: string; 'text-decoration'?: string };

const FIRST_MARK = 0xfe03;
const KINDS = 10;
export const CLOSE_SPAN = String.fromCharCode(FIRST_MARK + KINDS);
export const MARKS = /([\ufe03-\ufe0d])/g;

const ATTRIBUTE = /\s([\w:-]+)\s*=\s*("[^"]*"|'[^']*'|\S+)/g;
const COLOR = /^(?:#[\da-f]{3,8}|[a-z]+|(?:rgb|hsl)a?\([\d\s,.%/]+\))$/;
/** Styles that are a tag which Pele applies, or that say what it does anyway. */
const AS_TAG: [RegExp, string?][] = [
  [/^font-weight:(?:bold(?:er)?|[6-9]00)$/, 'b'],
  [/^font-style:(?:italic|oblique)$/, 'i'],
  [/^text-decoration:underline$/, 'u'],
  [/^(?:text-)?align:center$/],
];

export interface Span {
  style: SpanStyle;
  /** Tags that Pele applies. */
  tags: string[];
}

/** A tag's attributes in terms that can be drawn; none if any of them cannot. */
export function spanOf(written: string, isStruck: boolean): Span | undefined {
  const declarations = [...written.toLowerCase().matchAll(ATTRIBUTE)].flatMap(([, name, quoted]) => {
    const value = quoted!.replace(/^["']|["']$/g, '');
    return name === 'style' ? value.split(';') : `${name}:${value}`;
  });
  const tags: string[] = [];
  const style: SpanStyle = {};
  for (const each of declarations) {
    const declaration = each
      .replace('!important', '')
      .replace(/\s*:\s*/, ':')
      .trim();
    const known = AS_TAG.find(([pattern]) => pattern.test(declaration));
    const color = declaration.startsWith('color:') && declaration.slice(6);
    if (known) tags.push(...(known[1] ?? ''));
    else if (color && COLOR.test(color)) style.fill = color;
    else if (declaration === 'text-decoration:line-through') isStruck = true;
    else if (declaration) return undefined;
  }
  if (isStruck) style['text-decoration'] = 'line-through';
  return { style, tags };
}

/** The mark that opens a span, whose style is added to `styles`. None if there are too many styles. */
export function openSpan(style: SpanStyle, styles: SpanStyle[]): string | undefined {
  if (!Object.keys(style).length) return '';
  const known = styles.findIndex((other) => JSON.stringify(other) === JSON.stringify(style));
  const kind = known < 0 ? styles.push(style) - 1 : known;
  return kind < KINDS ? String.fromCharCode(FIRST_MARK + kind) : undefined;
}

/** Replaces the marks in each label by `<tspan>`s. */
export function drawSpans(svg: Tag, styles: SpanStyle[]): void {
  // A span may run over several lines, each of which is an element.
  const open: SpanStyle[] = [];
  function styled(piece: string): Tag['children'] {
    if (piece === CLOSE_SPAN) open.pop();
    else if (!piece.search(MARKS)) open.push(styles[piece.charCodeAt(0) - FIRST_MARK] ?? {});
    else if (piece)
      return open.reduceRight<Tag['children']>((inner, style) => [createTag('tspan', style, inner)], [piece]);
    return [];
  }
  function restyle(tag: Tag): Tag {
    tag.children = tag.children.flatMap((child) =>
      isTag(child) ? restyle(child) : child.split(MARKS).flatMap(styled),
    );
    return tag;
  }
  byName(svg, 'text').forEach(restyle);
}
