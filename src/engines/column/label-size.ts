/** Opening and closing tags, and the text between them. */
const TOKEN = /<(\/?)([\w:-]+)((?:"[^"]*"|[^">])*)>|[^<]+/g;
const FONT_SIZE = /.*font-size(?:="|: ?)([\d.]+)(?:px|"|;)/s;

/** The font size of the median label in Pele's markup, where a size is inherited from tag to tag. */
export function medianLabelSize(markup: string): number {
  const inherited = [16];
  const sizes: number[] = [];
  for (const [, closes, name, attributes] of markup.matchAll(TOKEN)) {
    if (!name || attributes!.endsWith('/')) continue;
    if (closes) inherited.pop();
    else
      inherited.push(
        (attributes!.includes('font-size') && Number(FONT_SIZE.exec(attributes!)?.[1])) || inherited.at(-1)!,
      );
    if (!closes && name === 'text') sizes.push(inherited.at(-1)!);
  }
  return median(sizes);
}

export const median = (sizes: number[]): number => sizes.sort((a, b) => a - b)[(sizes.length - 1) >> 1] ?? 16;
