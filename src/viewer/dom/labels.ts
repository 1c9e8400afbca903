import { linesOf } from '../../shared/text.js';

export const LABELS = 'text, foreignObject';

/** Every piece of text in a drawing. */
export function labelsOf(svg: SVGSVGElement): SVGElement[] {
  const drawn = `:is(${LABELS}):not(foreignObject *, defs *, switch > :not(:first-child))`;
  return [...svg.querySelectorAll<SVGElement>(drawn)];
}

/** In the drawing's own pixels. */
export function smallestFont(svg: SVGSVGElement): number {
  let smallest = 16;
  for (const text of svg.querySelectorAll('text, foreignObject *')) {
    smallest = Math.min(smallest, parseFloat(getComputedStyle(text).fontSize) || smallest);
  }
  return smallest;
}

/** Letters that Unicode does not split into a base and an accent. */
const PLAIN: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
  '’': "'",
};

/** Only accents are dropped: in Indic scripts and kana, a mark makes another letter. */
function plain(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]|[\u00ad\u200b]/g, '')
    .normalize('NFC')
    .replace(/[^ -~]/g, (letter) => PLAIN[letter] ?? letter);
}

/** Tests a text for a query, whatever its case and accents. A line may end at a space, or inside a word. */
export function matcherFor(query: string): (lines: string) => boolean {
  const wanted = plain(query).trim().replace(/\s+/g, ' ');
  const letters = [...wanted].map((letter) =>
    letter === ' ' ? '[ \\n]' : letter.replace(/[$()*+.?[\\\]^{|}]/, '\\$&'),
  );
  const pattern = new RegExp(letters.join('\\n?'));
  return (lines) =>
    !!wanted &&
    pattern.test(
      plain(lines)
        .replace(/\s*\n\s*/g, '\n')
        .replace(/ +/g, ' '),
    );
}

export function matching(labels: SVGElement[], query: string): SVGElement[] {
  const matches = matcherFor(query);
  return labels.filter((label) => matches(linesOf(label)));
}
