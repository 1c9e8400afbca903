/** Style statements. They hold none of the diagram's words, so a part that cannot be written is left out. */
import { rule } from '../grammar.js';

const STATEMENT = /^((?:style|classDef|linkStyle) [^[{:=]*? )\{? *([\w-]+ *[:=](?:(?!--[->])[^[{}])*)\}?;?$/;
const BETWEEN_DECLARATIONS = / *[;,] *(?=[\w-]+ *[:=]|$)/;
const COLOR = /(rgb|hsl)a?\( *([\d.]+)(?:deg)?[, ]+([\d.]+)%?[, ]+([\d.]+)%?(?:[, /]+([\d.]+))? *\)/g;

function channelsOfHsl(hue: number, saturation: number, lightness: number): number[] {
  const spread = (saturation / 100) * Math.min(lightness, 100 - lightness);
  return [0, 8, 4].map((offset) => {
    const sector = (offset + hue / 30) % 12;
    return ((lightness - spread * Math.max(-1, Math.min(sector - 3, 9 - sector, 1))) * 255) / 100;
  });
}

function asHex(written: string, space: string, a: string, b: string, c: string, alpha?: string): string {
  const channels = space === 'hsl' ? channelsOfHsl(+a, +b, +c) : [+a, +b, +c];
  const bytes = [...channels, ...(alpha ? [+alpha * 255] : [])].map(Math.round);
  const isColor = bytes.every((byte) => byte >= 0 && byte <= 255);
  return isColor ? `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}` : written;
}

/** A style written as CSS, or as a tag's attributes. */
export const cssStyle = rule('syntaxStyleValue', STATEMENT, (start, list) => {
  const declarations = list
    .trim()
    .replace(COLOR, asHex)
    .split(BETWEEN_DECLARATIONS)
    .map((declaration) => declaration.replace(/^([\w-]+) *=/, '$1:').replaceAll('"', ''));
  // What follows a semicolon and is no declaration is another statement.
  if (declarations.some((declaration) => declaration.includes(';'))) return undefined;
  const kept = declarations.filter((declaration) => declaration && !declaration.includes('('));
  return kept.length ? start + kept.join() : `%% ${start}${list}`;
});

/** For a type that has no styles. */
export const foreignStyle = rule(
  'syntaxStyle',
  /^(?=(?:style|classDef|linkStyle) \S.* [\w-]+: ?\S|class [\w, ]+ [\w-]+;?$)/,
  '%% ',
);
