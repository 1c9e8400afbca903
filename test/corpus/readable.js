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

/** The runs of letters in a text, split also where an identifier has a seam. */
const piecesOf = (text) =>
  new Set(
    text
      .replace(
        /(?<=\p{Ll})(?=\p{Lu})|(?=[\u2e80-\u9fff\uff00-\uff60])|(?<=[\u2e80-\u9fff\uff00-\uff60])/gu,
        ' ',
      )
      .match(/\p{L}+/gu),
  );

/** The words of `whole` that `shown` has lost or broken. Those along an axis are not the author's. */
export function brokenWords(shown, whole, source) {
  const [has, written] = [piecesOf(shown), piecesOf(source)];
  const had = piecesOf(whole);
  return [
    ...[...had].filter((piece) => written.has(piece) && !has.has(piece)),
    ...[...has].filter(
      (piece) => !had.has(piece) && !written.has(piece) && [...had].some((word) => word.includes(piece)),
    ),
  ];
}

export const COLUMNS = [
  { width: 720, reflow: false },
  { width: 358, reflow: false },
  { width: 358, reflow: true },
];
