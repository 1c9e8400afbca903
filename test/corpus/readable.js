/** Whether a diagram can be read as it is first shown. */

/** In the page: the size on screen, in pixels, of the median label. */
export function labelSizeOf({ svg }) {
  const sizes = [...svg.querySelectorAll('text, foreignObject')]
    .filter((label) => label.textContent.trim() && label.getBoundingClientRect().width)
    .map((label) => {
      const { a, b } = label.getScreenCTM();
      return (
        parseFloat(getComputedStyle(label.querySelector('p, span') ?? label).fontSize) * Math.hypot(a, b)
      );
    })
    .sort((a, b) => a - b);
  return sizes[(sizes.length - 1) >> 1] ?? Infinity;
}

/** Scripts with no spaces between their words. A line may break between any two Chinese characters. */
const UNSPACED = '\\p{scx=Thai}\\p{scx=Lao}\\p{scx=Khmer}\\p{scx=Myanmar}\\u2e80-\\u9fff\\uff00-\\uff60';
const BETWEEN_PIECES = new RegExp(`(?<=\\p{Ll})(?=\\p{Lu})|(?=[${UNSPACED}])|(?<=[${UNSPACED}])`, 'gu');
/** The ones among them in which it may break only between words. */
const SPELLED = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]+|[\p{sc=Katakana}ー]+/gu;

/** The runs of letters in a text, split also where an identifier has a seam. */
const piecesOf = (text) => new Set(text.replace(BETWEEN_PIECES, ' ').match(/\p{L}+/gu));

/** The runs of Thai, katakana and the like in `shown` that start or end inside a word of `source`. */
function brokenRuns(shown, source) {
  const segmenter = new Intl.Segmenter(undefined, { granularity: 'word' });
  const written = (source.match(SPELLED) ?? []).map((run) => ({
    run,
    starts: [...Array.from(segmenter.segment(run), ({ index }) => index), run.length],
  }));
  const isWhole = (piece) =>
    written.some(({ run, starts }) =>
      starts.some((start) => run.startsWith(piece, start) && starts.includes(start + piece.length)),
    );
  return (shown.match(SPELLED) ?? []).filter((piece) => !isWhole(piece));
}

/** The words of `whole` that `shown` has lost or broken. Those along an axis are not the author's. */
export function brokenWords(shown, whole, source) {
  const [has, written] = [piecesOf(shown), piecesOf(source)];
  const had = piecesOf(whole);
  const brokenAlready = brokenRuns(whole, source);
  return [
    ...[...had].filter((piece) => written.has(piece) && !has.has(piece)),
    ...[...has].filter(
      (piece) => !had.has(piece) && !written.has(piece) && [...had].some((word) => word.includes(piece)),
    ),
    ...brokenRuns(shown, source).filter((run) => !brokenAlready.includes(run)),
  ];
}
