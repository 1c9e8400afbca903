/**
 * Coloured and struck words in a label. Their ends are marked by variation selectors, which take no
 * room as Pele lays the label out, and which become `<tspan>`s in its markup.
 */

const FIRST_MARK = 0xfe03;
const KINDS = 10;
export const CLOSE_SPAN = String.fromCharCode(FIRST_MARK + KINDS);
export const MARKS = /([\ufe03-\ufe0d])/g;

const ATTRIBUTE = /\s([\w:-]+)\s*=\s*("[^"]*"|'[^']*'|\S+)/g;
const COLOR = /^(?:#[\da-f]{3,8}|[a-z]+|(?:rgb|hsl)a?\([\d\s,.%/]+\))$/;
const STRIKE = ' text-decoration="line-through"';
/** Styles that are a tag which Pele applies, or that say what it does anyway. */
const AS_TAG: [RegExp, string?][] = [
  [/^font-weight:(?:bold(?:er)?|[6-9]00)$/, 'b'],
  [/^font-style:(?:italic|oblique)$/, 'i'],
  [/^text-decoration:underline$/, 'u'],
  [/^(?:text-)?align:center$/],
];

export interface Span {
  /** For its `<tspan>`. */
  attributes: string;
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
  let fill = '';
  for (const each of declarations) {
    const declaration = each
      .replace('!important', '')
      .replace(/\s*:\s*/, ':')
      .trim();
    const known = AS_TAG.find(([pattern]) => pattern.test(declaration));
    const color = declaration.startsWith('color:') && declaration.slice(6);
    if (known) tags.push(...(known[1] ?? ''));
    else if (color && COLOR.test(color)) fill = ` fill="${color}"`;
    else if (declaration === 'text-decoration:line-through') isStruck = true;
    else if (declaration) return undefined;
  }
  return { attributes: fill + (isStruck ? STRIKE : ''), tags };
}

/** The mark that opens a span, which is added to `spans`. None if there are too many kinds. */
export function openSpan(attributes: string, spans: string[]): string | undefined {
  if (!attributes) return '';
  if (!spans.includes(attributes)) spans.push(attributes);
  const kind = spans.indexOf(attributes);
  return kind < KINDS ? String.fromCharCode(FIRST_MARK + kind) : undefined;
}

export function withSpans(svg: string, spans: string[]): string {
  // A span may run over several lines, each of which is an element.
  const open: string[] = [];
  const styled = (piece: string): string => {
    if (piece === CLOSE_SPAN) return (open.pop(), '');
    if (!piece.search(MARKS)) return (open.push(spans[piece.charCodeAt(0) - FIRST_MARK] ?? ''), '');
    return piece && open.reduceRight((inner, attributes) => `<tspan${attributes}>${inner}</tspan>`, piece);
  };
  return svg
    .replace(/<text[ >].*?<\/text>/gs, (label) =>
      label.replace(/(?<=>)[^<]+/g, (words) => words.split(MARKS).map(styled).join('')),
    )
    .replace(MARKS, '');
}
