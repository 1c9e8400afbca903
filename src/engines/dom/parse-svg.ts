import { trusted } from '../../shared/dom/trusted.js';

/** A start tag. Both engines put every attribute value in double quotes, and escape those inside it. */
const START_TAG = /<[a-z][^"<>]*(?:"[^"]*"[^"<>]*)*>/gi;
/** A value is matched so that what it holds is passed over. */
const VALUE_OR_STYLE = /("[^"]*")| style(?==")/g;

/**
 * Turns an engine's markup into an element. A strict CSP blocks `style` attributes in markup but
 * not the CSSOM, so they cross the parser under another name: one that no author can know.
 */
export function parseSvg(markup: string): SVGSVGElement {
  const template = document.createElement('template');
  const name = `data-${Math.random().toString(36).slice(2)}`;
  const rename = (tag: string): string => tag.replace(VALUE_OR_STYLE, (_, value) => value ?? ` ${name}`);
  template.innerHTML = trusted(
    markup.replace(START_TAG, (tag) => (tag.includes(' style="') ? rename(tag) : tag)),
  );
  for (const element of template.content.querySelectorAll<SVGElement>(`[${name}]`)) {
    element.style.cssText = element.getAttribute(name)!;
    element.removeAttribute(name);
  }
  return template.content.querySelector('svg')!;
}

/** Leaves the size to the page's CSS, with `width` and `height` as the natural size. */
export function setNaturalSize(svg: SVGSVGElement, width: number, height: number): void {
  svg.setAttribute('width', String(width));
  svg.setAttribute('height', String(height));
  for (const name of ['width', 'height', 'max-width', 'max-height']) svg.style.removeProperty(name);
}

/** The browser knows every named entity. */
export const entity = (name: string): string => parseSvg(`<svg>&${name};</svg>`).textContent;

/** The same, if it is one and stands for no ASCII character. The build gives Pele this in place of its table. */
export const wideEntity = (name: string): string | undefined => /^[^\0-~]+$/.exec(entity(name))?.[0];
