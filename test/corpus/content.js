/** What a reader gets from a diagram, and what one drawing lacks that another has. */

/** In the page: the text, links, images and icons on show, and the labels that another label or a shape covers. */
export function contentOf(element) {
  const { svg } = element;
  // Each engine picks the numbers along an axis for itself.
  const isTick = (block) =>
    block.closest('.tick, .left-axis, .top-axis, .bottom-axis') && /^[\d.,]+$/.test(block.textContent);
  const blocks = [...svg.querySelectorAll('text, foreignObject')].filter(
    (block) => block.getBoundingClientRect().width && getComputedStyle(block).visibility === 'visible' && !isTick(block),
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
