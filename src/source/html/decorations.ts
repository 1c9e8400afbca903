/** What search highlighters, annotators, emoji replacers and KaTeX's auto-render put into a page's text. */
import { IGNORED } from './tags.js';

const EMOJI =
  /^(?=.*[\p{Extended_Pictographic}\p{Regional_Indicator}\u20e3])[\p{Emoji}\p{Emoji_Component}]+$/u;
/** Tags that say nothing but what their attributes do. A custom element is one, and an unknown to a label. */
const PLAIN_TAG = /^(?:span|mark)$|-/;
/** A form takes the names of these as properties, in place of its own. */
const FORM_FIELDS = 'form [name], form [id], [form]';

const FORMULA = '.katex, .katex-error';

const isEmoji = (element: Element): boolean =>
  element.matches('img[class]') && EMOJI.test(element.getAttribute('alt') ?? '');

/**
 * No style of the page reaches a drawing. So a tag that has only classes and data is not the
 * author's, unless the diagram itself names the class. `words` are the diagram's.
 */
function isDecoration(element: Element, words: Set<string>): boolean {
  if (element.hasAttribute('data-markjs')) return true;
  const names = element.getAttributeNames();
  return (
    PLAIN_TAG.test(element.localName) &&
    element.hasChildNodes() &&
    names.some((name) => /^(?:class$|data-)/.test(name)) &&
    !names.includes('style') &&
    !element.matches(IGNORED) &&
    !(element.localName === 'span' && [...element.classList].some((name) => words.has(name)))
  );
}

/** The span that a highlighter puts around a text node and its marks. That of `List<Span>` follows a word. */
const isHolder = ({ localName, attributes, previousSibling }: Element): boolean =>
  localName === 'span' && !attributes.length && !/[\w<]/.test(previousSibling?.nodeValue?.at(-1) ?? '');

/** Puts back the formulas that KaTeX has typeset. It keeps their TeX, but not which delimiters they had. */
function restoreFormulas(root: Element): void {
  for (const formula of root.querySelectorAll(FORMULA)) {
    const display = formula.closest('.katex-display');
    const isError = formula.matches('.katex-error');
    const tex = isError ? formula : formula.querySelector('annotation');
    if (!tex) continue;
    const typeset = display ?? formula;
    const holder = typeset.parentElement!;
    const delimiter = display || isError ? '$$' : '$';
    const isInHolder = holder !== root && holder.matches('span') && holder.childNodes.length === 1;
    (isInHolder ? holder : typeset).replaceWith(delimiter + tex.textContent + delimiter);
  }
}

/** A copy of the element as it was before it was decorated, or the element itself if it was not. */
export function undecorated(host: Element): Element {
  const words = new Set(host.textContent.match(/(?<=classDef |\.)[\w-]+/g));
  const added = (root: Element): Element[] =>
    [...root.querySelectorAll('*')].filter((element) => isEmoji(element) || isDecoration(element, words));
  if (!host.querySelector(`${FORM_FIELDS}, ${FORMULA}`) && !added(host).length) return host;

  // In a document without a window, the copy loads nothing and does not become a diagram.
  const copy = host.ownerDocument.implementation.createHTMLDocument('').importNode(host, true);
  for (const field of copy.querySelectorAll(FORM_FIELDS))
    for (const name of ['name', 'id']) field.removeAttribute(name);
  restoreFormulas(copy);
  const decorations = added(copy);
  const holders = [...new Set(decorations.map(({ parentElement }) => parentElement!))].filter(isHolder);
  for (const element of [...decorations, ...holders]) {
    while (element.firstChild) element.before(element.firstChild);
    element.replaceWith(element.localName === 'img' ? element.getAttribute('alt')! : '');
  }
  copy.normalize();
  return copy;
}
