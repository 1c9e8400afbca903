/** What a layout has done to a diagram's words. */

/** Where a long identifier may break: after punctuation, and before a capital that starts a word. */
const SEAM = /(?<=[\p{L}\p{N})][_./:=,(?&-]{1,3})(?=[\p{L}{$"'])|(?<=\p{Ll}{2})(?=\p{Lu}\p{L})/gu;
/** Tags, maths, icons and Pele's placeholders for entities, which are passed over; or else a long word. */
const LONG_WORD =
  /<[^<>]*>|\$\$.*?\$\$|\bfa\w?:fa-[\w-]+|&#?\w+;|ﬂ°°?\w+¶ß|([!#$%'-;=?-~\p{Script=Latin}]{12,})/gu;
/** The characters of Chinese and Japanese, which are twice as wide as a Latin letter. */
const WIDE = /[\u2e80-\u9fff\uf900-\ufaff\uff00-\uff60]/g;
/** Thai, Lao, Burmese, Khmer or katakana, which have no spaces and yet may break only between words. */
const SPELLED = '[\\u0e00-\\u0eff\\u1000-\\u109f\\u1780-\\u17ff\\u30a1-\\u30fc\\uff66-\\uff9f]';
const UNSPACED_LETTER = new RegExp(`${WIDE.source}|${SPELLED}`, 'g');
const SPELLED_AROUND_BREAK = new RegExp(`(?<!${SPELLED})(${SPELLED}+)\\n(?=(${SPELLED}+))`, 'g');
const BREAK = '\u200b';

/** The label, with a chance to break at each seam of its long identifiers. */
export function withSeams(label: string): string {
  // Beside a break, Markdown would take an underscore for emphasis.
  return label.replace(LONG_WORD, (whole, word?: string) =>
    word ? word.replace(SEAM, BREAK).replace(/(?<=[^\W_])_\u200b/g, '&#95;\u200b') : whole,
  );
}

/** A run of a script that puts no spaces between its words. */
const UNSPACED_RUN =
  /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\u2e80-\u9fff\uf900-\ufaff\uff00-\uff9f]+/gu;
/** No line starts with closing punctuation or a Japanese particle, and none ends with an opening bracket. */
const BAD_BREAK =
  /\u200b(?=[^\p{L}\p{N}\p{Ps}]|[ๆฯー\p{sc=Hiragana}]{1,2}(?!\p{sc=Hiragana}))|(?<=\p{Ps})\u200b/gu;

let segmenter: Intl.Segmenter | undefined;

/** The text, with a chance to break between the words of Thai, Japanese and the other scripts without spaces. */
export function withWordBreaks(text: string): string {
  // Nearly all text is in scripts that come before Thai, and this test is much the quicker.
  if (!/[\u0e00-\uffff]/.test(text)) return text;
  return text.replace(UNSPACED_RUN, (run) => {
    segmenter ??= Intl.Segmenter && new Intl.Segmenter(undefined, { granularity: 'word' });
    const words = segmenter
      ? Array.from(segmenter.segment(run), ({ segment }) => segment)
      : run.split(/(?=\p{sc=Han})/u);
    return words.join(BREAK).replace(BAD_BREAK, '');
  });
}

/** Plain text, split wherever a line may break. A piece keeps the spaces that follow it. */
export function piecesOf(text: string, atSeams = true): string[] {
  const marked = atSeams
    ? text.replace(LONG_WORD, (whole, word?: string) => word?.replace(SEAM, BREAK) ?? whole)
    : text;
  return withWordBreaks(marked).split(/\u200b|(?<= )(?! )/);
}

/** Plain text as lines of at most `width`. A piece that is wider than that has a line to itself. */
export function wrapped(
  text: string,
  width: number,
  measure: (line: string) => number,
  atSeams = true,
): string[] {
  if (measure(text) <= width) return [text];
  const lines = [''];
  for (const piece of piecesOf(text, atSeams)) {
    if (lines.at(-1)!.trim() && measure((lines.at(-1) + piece).trimEnd()) > width) lines.push(piece);
    else lines[lines.length - 1] += piece;
  }
  return lines.map((line) => line.trimEnd());
}

export const withoutSeams = (markup: string): string => markup.replaceAll(BREAK, '');

function vocabularyOf(lines: string[]): Set<string> {
  const text = lines.join(' ').replace(UNSPACED_LETTER, ' $& ');
  return new Set(text.replace(SEAM, ' ').match(/[\p{L}\p{M}\p{N}]+/gu));
}

/** Whether a line of `after` ends inside a word of Thai, katakana or the like that is whole in `before`. */
function breaksSpelledWord(before: string[], after: string[]): boolean {
  return [...after.join('\n').matchAll(SPELLED_AROUND_BREAK)].some(([, end, start]) => {
    if (!before.some((line) => line.includes(end! + start!))) return false;
    let length = 0;
    return !piecesOf(end! + start!).some((word) => (length += word.length) === end!.length);
  });
}

/** Whether the lines of `after` have every word of `before`, and have broken none but at a seam. */
export function keepsWords(before: string[], after: string[]): boolean {
  if (before.join(' ') === after.join(' ')) return true;
  const [had, has] = [vocabularyOf(before), vocabularyOf(after)];
  return (
    had.size === has.size && [...had].every((piece) => has.has(piece)) && !breaksSpelledWord(before, after)
  );
}

/** In characters, of which a wide one counts twice. */
export const widthOf = (text: string): number => text.replace(WIDE, 'xx').length;

/** Whether a label is hard to read for having many lines, of hardly more than a word each. */
export function isOverwrapped(lines: string[]): boolean {
  if (lines.length <= 4) return false;
  const words = lines.join(' ').replace(WIDE, ' x').split(' ').length;
  return widthOf(lines.join('')) < lines.length * 9 || (lines.length > 6 && words < lines.length * 1.3);
}
