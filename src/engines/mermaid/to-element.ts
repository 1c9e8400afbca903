import { parseSvg, setNaturalSize } from '../dom/parse-svg.js';

const SAFE_LINK = /^(?:https?|mailto|tel):$/;

function isSafeLink(href: string): boolean {
  return (
    URL.canParse(href, 'https://localhost/') && SAFE_LINK.test(new URL(href, 'https://localhost/').protocol)
  );
}

/** Mermaid's markup as an element at its natural size, with no link that could run or load code. */
export function toElement(markup: string): { svg: SVGSVGElement; width: number; height: number } {
  const svg = parseSvg(markup);
  for (const link of svg.querySelectorAll('a')) {
    for (const name of ['href', 'xlink:href'])
      if (!isSafeLink(link.getAttribute(name) ?? '')) link.removeAttribute(name);
    link.setAttribute('rel', 'noopener');
  }
  const box = svg
    .getAttribute('viewBox')
    ?.split(/[\s,]+/)
    .map(Number);
  const sizeOf = (name: 'width' | 'height', fallback: number): number =>
    [svg.getAttribute(name), svg.style[name], name === 'width' ? svg.style.maxWidth : '']
      .map((value) => Number(value?.replace('px', '')))
      .find((size) => size > 0) ?? fallback;
  const [width, height] =
    box?.[2] && box[3] ? [box[2], box[3]] : [sizeOf('width', 400), sizeOf('height', 150)];
  if (!box?.[2]) svg.setAttribute('viewBox', `0 0 ${width} ${height}`);
  setNaturalSize(svg, width, height);
  // What the workbench gave it while it was measured.
  svg.style.lineHeight = 'normal';
  return { svg, width, height };
}
