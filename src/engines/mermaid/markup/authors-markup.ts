/** Mermaid lets authors write HTML in labels. None of it may pass for ours, or load what the site forbids. */
import { anyOf } from '../../../shared/text.js';
import { entity } from '../../dom/parse-svg.js';

/** What the viewer, the element's styles or the page's `::part()` rules act on. */
const ACTED_ON = /^(?:data-|popover|(?:slot|part|exportparts|role|tabindex|autofocus|contenteditable)$)/;
/** Mermaid's own names for a label's parts have capitals, as ours never do. */
const MAY_BE_OURS = /^[a-z][a-z\d-]*$/;
const SELECTORS = /(?<=^|[{}])[^{}]*\{/g;

const IMAGE = anyOf({
  shapeOrStyles: /\b(?:img|properties|themecss)\b/,
  css: /url\s*\(|image(?:-set)?\s*\(/,
  markdown: /!\[/,
  escape: /\\[^n,"]/,
});
const ENTITY = /(?:&#?|#)(\w+);|&#(x[\da-f]+|\d+)/gi;

/** Whether a text may name an image in a way that Mermaid's sanitiser never sees. */
export function mayLoadImages(text: string): boolean {
  // Mermaid and the HTML parser decode a label more than once.
  for (let round = 0; round < 4; round++) {
    if (IMAGE.test(text.toLowerCase())) return true;
    const decoded = text.replace(ENTITY, (_, closed?: string, open?: string) =>
      entity((closed ?? open!).replace(/^(?=\d|x[\da-f]+$)/i, '#')),
    );
    if (decoded === text) return false;
    text = decoded;
  }
  return true;
}

/** Takes our attributes from the labels, and renames their classes, there and in the drawing's own styles. */
export function disarmLabels(svg: SVGSVGElement): void {
  const renamed = new Set<string>();
  for (const element of svg.querySelectorAll('foreignObject *')) {
    for (const name of element.getAttributeNames()) if (ACTED_ON.test(name)) element.removeAttribute(name);
    for (const name of [...element.classList].filter((name) => MAY_BE_OURS.test(name))) {
      element.classList.replace(name, `Label-${name}`);
      renamed.add(name);
    }
    if (element.localName === 'slot') element.replaceWith(...element.childNodes);
  }
  const widen = (selectors: string): string =>
    selectors.replace(/\.([\w-]+)/g, (whole, name) =>
      renamed.has(name) ? `:is(${whole},.Label-${name})` : whole,
    );
  for (const style of svg.querySelectorAll('style')) {
    const css = style.textContent.replace(SELECTORS, widen);
    if (css !== style.textContent) style.textContent = css;
  }
}
