/** What a reader gets from a diagram, and what one drawing lacks that another has. */

/** In the page: the text, links, images and icons on show, and the labels that another label or a shape covers. */
export function contentOf(element) {
  const { svg } = element;
  // Each engine picks the numbers and dates along an axis for itself.
  const isTick = (block) =>
    block.closest('.tick, .left-axis, .top-axis, .bottom-axis') && /^[\d.,:/-]+$/.test(block.textContent);
  const blocks = [...svg.querySelectorAll('text, foreignObject')].filter(
    (block) =>
      block.getBoundingClientRect().width &&
      getComputedStyle(block).visibility === 'visible' &&
      !isTick(block),
  );
  const textOf = (block) =>
    block.localName === 'text'
      ? [...block.childNodes].map((part) => (part.hasAttribute?.('x') ? ' ' : '') + part.textContent).join('')
      : [...block.children].map((part) => part.innerText).join(' ');
  const urls = (selector) =>
    [...svg.querySelectorAll(selector)]
      .map((node) => node.getAttribute('href') ?? node.getAttribute('xlink:href') ?? node.getAttribute('src'))
      .filter((url) => url && !url.startsWith('data:'))
      .map((url) => new URL(url, location).href);

  /** The box of each piece of a label's text, less the space above and below its letters. */
  function linesOf(block) {
    const walker = document.createTreeWalker(block, NodeFilter.SHOW_TEXT);
    const range = document.createRange();
    const lines = [];
    while (walker.nextNode()) {
      if (!walker.currentNode.data.trim()) continue;
      range.selectNode(walker.currentNode);
      for (const { x, y, width, height } of range.getClientRects())
        lines.push(new DOMRect(x, y + height / 5, width, height * 0.6));
    }
    return lines;
  }
  const overlap = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > Math.min(a.height, b.height) / 2 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > Math.min(a.height, b.height) / 3;
  // The box around slanted text is much larger than its letters.
  const isSlanted = (block) => Math.abs(block.getScreenCTM().a * block.getScreenCTM().b) > 0.01;
  const labels = blocks
    .filter((block) => !isSlanted(block) && getComputedStyle(block).fill !== 'none')
    .map((block) => ({ block, text: textOf(block).trim(), lines: linesOf(block) }));
  const shapes = [...svg.querySelectorAll(':is(rect, circle, ellipse, polygon, path):not(defs *, marker *)')]
    .filter((shape) => {
      const { fill, fillOpacity, opacity } = getComputedStyle(shape);
      return !/none|rgba|\//.test(fill) && fillOpacity * opacity > 0.9;
    })
    .map((shape) => ({ shape, box: shape.getBoundingClientRect() }));
  const isUnder = (block, line, { shape, box }) =>
    overlap(line, box) &&
    block.compareDocumentPosition(shape) & Node.DOCUMENT_POSITION_FOLLOWING &&
    [0.25, 0.5, 0.75].some((share) => {
      const point = new DOMPoint(line.x + line.width * share, line.y + line.height / 2);
      return shape.isPointInFill(point.matrixTransform(shape.getScreenCTM().inverse()));
    });
  const isCovered = ({ block, lines }, index) =>
    lines.some(
      (line) =>
        labels.some((other, i) => i > index && other.lines.some((above) => overlap(line, above))) ||
        shapes.some((shape) => isUnder(block, line, shape)),
    );

  return {
    text: blocks.map(textOf).join(' '),
    covered: labels.filter(isCovered).map(({ text }) => text),
    links: urls('a'),
    images: urls('img, image'),
    icons: [...svg.querySelectorAll('svg')].filter(
      (icon) => icon.childElementCount && !icon.querySelector('svg, text'),
    ).length,
  };
}

/** Scripts in which a line may break between any two characters. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u;

const words = (text) => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/**
 * What `reference` shows and `shown` does not. Only words that the author wrote count, so that
 * axis ticks and an engine's own captions do not. A word may be broken over lines.
 */
export function missingFrom(shown, reference, source) {
  const written = new Set(words(source.replaceAll('\\n', ' ')));
  const whole = new Set(words(shown.text));
  const joined = words(shown.text).join('');
  const isShown = (word) =>
    whole.has(word) || ((word.length > 5 || UNSPACED.test(word)) && joined.includes(word));
  return [
    ...[...new Set(words(reference.text))]
      .filter((word) => written.has(word) && !isShown(word))
      .map((word) => `word "${word}"`),
    ...reference.links.filter((url) => !shown.links.includes(url)).map((url) => `link ${url}`),
    ...reference.images.filter((url) => !shown.images.includes(url)).map((url) => `image ${url}`),
    ...(shown.icons < reference.icons ? [`${reference.icons - shown.icons} icons`] : []),
  ];
}

/** What stands between spaces, with its punctuation and case, less the characters that have no width. */
const piecesOf = (text) => text.replace(/[\p{Cf}\ufe00-\ufe0f]/gu, '').match(/\S+/g) ?? [];

/** The pieces of `text` that `other` lacks. Either may have broken one over lines, with or without a hyphen. */
function piecesLacking(text, other) {
  const [pieces, known] = [piecesOf(text), piecesOf(other)];
  const unbroken = (piece = '') => piece.replace(/(?<=\p{L})-$/u, '');
  const [whole, streams] = [new Set(known), [known.join(''), known.map(unbroken).join('')]];
  const runsOn = (piece) => streams.some((stream) => stream.includes(piece));
  const isKnown = (piece, i) =>
    whole.has(piece) ||
    ((piece.length > 5 || UNSPACED.test(piece)) && runsOn(piece)) ||
    (i > 0 && (runsOn(pieces[i - 1] + piece) || runsOn(unbroken(pieces[i - 1]) + piece))) ||
    (i + 1 < pieces.length && (runsOn(piece + pieces[i + 1]) || runsOn(unbroken(piece) + pieces[i + 1])));
  return [...new Set(pieces.filter((piece, i) => !isKnown(piece, i)))];
}

/** In these types each engine adds captions and punctuation of its own, so only words are compared. */
const OWN_CAPTIONS = /^\s*(?:C4[A-Z]|requirementDiagram|treeView|railroad)/m;
/** In these each engine also picks numbers, dates and scores to show, so only what the author wrote counts. */
const OWN_FIGURES = /^\s*(?:gantt|journey|kanban|pie|xychart|radar|sankey|treemap|gitGraph|packet|wardley)/m;
/** What Mermaid loses in silence and we draw on purpose: prose or a type's parameters that it takes for a tag. */
const LOST_BY_MERMAID = /<[A-Z][^<>\n]*>|(?<=^| )<[a-z]+>(?= |$)/g;
const PATH = /[a-z]:\\|\\[^n]/i;

/** How the labels of `shown` differ from those of `reference`, either way, with their punctuation and case. */
function labelFaults(shown, reference, source) {
  if (OWN_CAPTIONS.test(source)) return [];
  const written = new Set(words(source.replaceAll('\\n', ' ')));
  const hasFigures = OWN_FIGURES.test(source);
  const counts = (piece) =>
    hasFigures
      ? /\p{L}/u.test(piece) && words(piece).every((word) => written.has(word))
      : // Mermaid draws a question mark for an icon that it lacks.
        piece !== '?' || source.includes('?');
  const spelt = (text) => text.replaceAll('«', '<<').replaceAll('»', '>>');
  // Mermaid shows `\n` in some labels, where we break the line unless it is part of a path.
  const theirs = spelt(reference.text).replace(/\S+/g, (piece) =>
    PATH.test(piece) || shown.text.includes(piece) ? piece : piece.replaceAll('\\n', ' '),
  );
  const ours = spelt(shown.text).replace(LOST_BY_MERMAID, (part) => (theirs.includes(part) ? part : ' '));
  return [
    ...piecesLacking(theirs, ours)
      .filter(counts)
      .map((piece) => `lacks "${piece}"`),
    ...piecesLacking(ours, theirs)
      .filter(counts)
      .map((piece) => `adds "${piece}"`),
  ];
}

/** Every way in which a drawing says less, more or something else than Mermaid's, and each label that is covered. */
export const differences = (shown, reference, source) => [
  ...missingFrom(shown, reference, source).map((part) => `lacks the ${part}`),
  ...labelFaults(shown, reference, source),
  ...shown.covered.map((label) => `covers "${label}"`),
];
