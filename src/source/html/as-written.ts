/** Keeps an element's children from translators and typographers, whose work cannot be undone afterwards. */

const copies = new WeakMap<Element, Element>();
/** What Chrome's and Edge's translators wrap text in. */
const TRANSLATED = 'font[style*=vertical-align],font[_mstmutation]';
/** Formulas that keep no TeX: MathJax's, and KaTeX's without MathML. */
const FORMULA = 'mjx-container,.katex>.katex-html:first-child';
const TYPESET = /[–—]>|\xad/;

const letters = (text: string): string => text.replace(/[^\p{L}\d]/gu, '');

function isRewritten(host: Element, copy: Element): unknown {
  const [now, before] = [host.textContent, copy.textContent];
  if (TYPESET.test(now) && !TYPESET.test(before)) return letters(now) === letters(before);
  if (host.querySelector(FORMULA) && !copy.querySelector(FORMULA))
    return [...host.childNodes].every((node) => before.includes(node.nodeValue ?? ''));
  // Text that was once pasted from a translated page may still be arriving.
  const hasGrown = now !== before && now.startsWith(before);
  return !hasGrown && host.querySelector(TRANSLATED) && !copy.querySelector(TRANSLATED);
}

/** The element, or a copy from before a script rewrote its text. Call it after each change of the children. */
export function asWritten(host: Element): Element {
  let copy = copies.get(host);
  if (copy && isRewritten(host, copy)) return copy;
  copies.set(host, (copy = document.createElement('div')));
  for (const node of host.childNodes) copy.append(document.importNode(node, true));
  return host;
}
