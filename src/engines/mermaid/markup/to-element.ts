import { median } from '../../column/label-size.js';
import { offstage } from '../../dom/offstage.js';
import { entity, parseSvg, setNaturalSize } from '../../dom/parse-svg.js';
import type { Header } from '../../header.js';
import { disarmLabels } from './authors-markup.js';
import { mendLabels } from './labels.js';
import { mendLinks } from './links.js';

/** The most labels whose size is read. */
const SAMPLE = 200;

export interface MeasuredSvg {
  svg: SVGSVGElement;
  width: number;
  height: number;
  labelSize: number;
}

/** Styles of Mermaid's own set the sizes, so the drawing is laid out to read them. */
function medianLabelSize(svg: SVGSVGElement): number {
  const labels = [...svg.querySelectorAll('text, foreignObject')].filter((label) => label.textContent.trim());
  const sample = labels.filter((_, i) => i % Math.ceil(labels.length / SAMPLE) === 0);
  const sizeOf = (label: Element): number =>
    parseFloat(getComputedStyle(label.querySelector('p, span') ?? label).fontSize);
  return offstage(svg, () => median(sample.map(sizeOf).filter(Boolean)));
}

/** Mermaid's markup as an element at its natural size, with its labels and links mended. */
export function toElement(markup: string, header: Header): MeasuredSvg {
  const svg = parseSvg(markup);
  // Removes the styles that Dark Reader added while Mermaid drew in the page.
  for (const style of svg.querySelectorAll('style.darkreader')) style.remove();
  disarmLabels(svg);
  mendLinks(svg, header.body);
  mendLabels(svg, entity);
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
  // It was measured with this line height, so it must keep it.
  svg.style.lineHeight = 'normal';
  return { svg, width, height, labelSize: medianLabelSize(svg) };
}
