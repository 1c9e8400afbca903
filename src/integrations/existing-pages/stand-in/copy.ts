/** The `svg` that a page's script expects of Mermaid: a still copy of a drawing, in the light DOM. */

const REFERRING = /^aria-(labelledby|describedby)$/;

const KEYFRAMES = /(@[\w-]*keyframes\s*)([\w-]*)/gi;

/** Keyframes are global, so a diagram's would replace the page's of the same name. */
function withOwnKeyframes(css: string): string {
  const names = new Set([...css.matchAll(KEYFRAMES)].map(([, , name]) => name));
  const own = (word: string): string => (names.has(word) ? `mermaid-copy-${word}` : word);
  return css
    .replace(KEYFRAMES, (_, rule, name) => rule + own(name))
    .replace(/(?<=animation(?:-name)?:)[^;}]+/g, (value) => value.replace(/[\w-]+/g, own));
}

/** Gives the root this id, and ties the ids inside to it, so that copies on one page share none. */
function rename(svg: SVGSVGElement, id: string): void {
  const old = svg.id;
  const parts = [svg, ...svg.querySelectorAll('*')];
  const names = new Map(
    parts
      .filter((part) => part.id)
      .map(({ id: name }) => [
        name,
        old && name.includes(old) ? name.replace(old, () => id) : `${id}-${name}`,
      ]),
  );
  const renamed = (name: string): string => names.get(name) ?? name;
  const inCss = (text: string): string =>
    text.replace(/#([\w-]+)/g, (whole, name) => (names.has(name) ? `#${CSS.escape(renamed(name))}` : whole));

  for (const part of parts) {
    if (part.localName === 'style') part.textContent = withOwnKeyframes(inCss(part.textContent));
    for (const attribute of part.attributes) {
      const { localName: name, value } = attribute;
      if (name === 'id' || REFERRING.test(name)) attribute.value = value.replace(/\S+/g, renamed);
      else if (name === 'href' && part.localName !== 'a')
        attribute.value = value.replace(/(?<=^#).+/, renamed);
      else if (!value.includes('url(')) continue;
      // A strict CSP allows the CSSOM, and not the attribute.
      else if (name === 'style') (part as SVGElement).style.cssText = inCss(value);
      else attribute.value = inCss(value);
    }
  }
  svg.id = id;
}

/** As Mermaid sizes it: the width of its box, up to its natural width, unless `useMaxWidth` is off. */
export function copyOf(drawn: SVGSVGElement, id: string, shrinks: boolean): SVGSVGElement {
  const svg = drawn.cloneNode(true) as SVGSVGElement;
  rename(svg, id);
  for (const name of ['width', 'height', 'min-width', 'max-width']) svg.style.removeProperty(name);
  if (shrinks) {
    svg.style.maxWidth = `${svg.viewBox.baseVal.width}px`;
    svg.setAttribute('width', '100%');
    svg.removeAttribute('height');
  }
  return svg;
}
