/** What a reader gets from a diagram, and what one drawing lacks that another has. */

/** In the page: the words, links, images and icons on show. */
export function contentOf(element) {
  const { svg } = element;
  // Each engine picks the numbers along an axis for itself.
  const isTick = (block) =>
    block.closest('.tick, .left-axis, .top-axis, .bottom-axis') && /^[\d.,]+$/.test(block.textContent);
  const blocks = [...svg.querySelectorAll('text, foreignObject')].filter(
    (block) => block.getBoundingClientRect().width && !isTick(block),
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
  return {
    text: blocks.map(textOf).join(' '),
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
