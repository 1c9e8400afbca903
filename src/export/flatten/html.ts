/** Redraws the HTML in a `foreignObject` as SVG, from where the browser put each box and character. */
import type { Platform } from '../platform.js';
import type { Box } from '../../shared/shapes/outline.js';
import { readsLeftwards, RIGHT_TO_LEFT } from '../svg/direction.js';
import type { Attributes } from '../svg/xml.js';
import { casedAsShown, metricsOf, writeLines, type Line } from './lines.js';
import { mathsRules, withMathML } from './maths.js';
import { fontOf, solid } from './style.js';

/** Draws an `<svg>` that stands among the HTML, such as an icon, into a box. */
type DrawSvg = (svg: SVGSVGElement, box: Box) => SVGElement[];

interface MeasuredLine extends Line {
  left: number;
  right: number;
  baseline: number;
  source?: Text;
}

function fillOf(color: string, opacity: number, platform: Platform): Attributes | undefined {
  const [fill, alpha] = solid(color, opacity, platform) ?? [];
  return fill ? { fill, 'fill-opacity': alpha } : undefined;
}

function backgroundAndBorders(
  box: Box,
  style: CSSStyleDeclaration,
  opacity: number,
  platform: Platform,
): SVGElement[] {
  const { x, y, width, height } = box;
  const rx = Math.min(parseFloat(style.borderTopLeftRadius), width / 2, height / 2) || undefined;
  const [top, right, bottom, left] = ['top', 'right', 'bottom', 'left'].map((side) => ({
    size: parseFloat(style.getPropertyValue(`border-${side}-width`)),
    color: style.getPropertyValue(`border-${side}-color`),
  }));
  const rect = (place: Box & Attributes, color: string): SVGElement[] => {
    const fill = place.width > 0 && place.height > 0 && fillOf(color, opacity, platform);
    return fill ? [platform.create('rect', { ...place, ...fill })] : [];
  };
  return [
    ...rect({ ...box, rx }, style.backgroundColor),
    ...rect({ ...box, height: top!.size }, top!.color),
    ...rect({ ...box, x: x + width - right!.size, width: right!.size }, right!.color),
    ...rect({ ...box, y: y + height - bottom!.size, height: bottom!.size }, bottom!.color),
    ...rect({ ...box, width: left!.size }, left!.color),
  ];
}

/** The anchor that keeps a line in place when a reader draws it in another font. */
function anchorOf({ textAlign }: CSSStyleDeclaration): string {
  if (textAlign.includes('center')) return 'middle';
  return /right|end/.test(textAlign) ? 'end' : 'start';
}

function bulletOf(item: Element, { listStyleType }: CSSStyleDeclaration): string | undefined {
  if (listStyleType === 'none') return undefined;
  if (listStyleType !== 'decimal') return '•';
  const list = item.parentElement as HTMLOListElement;
  return `${(list.start ?? 1) + [...list.children].indexOf(item)}.`;
}

/** The `foreignObject`'s content, in the coordinates of the `foreignObject` itself. */
export function flattenHtml(
  object: SVGForeignObjectElement,
  drawSvg: DrawSvg,
  platform: Platform,
): SVGElement[] {
  // Client rectangles are upright, so a turned or scaled label is measured with that undone.
  const { a, b, c, d } = object.getScreenCTM() ?? new DOMMatrix();
  if (Math.abs(a - 1) + Math.abs(b) + Math.abs(c) + Math.abs(d - 1) > 1e-3) {
    const own = getComputedStyle(object).transform.replace('none', '');
    const undo = new DOMMatrix([a, b, c, d, 0, 0]).inverse();
    if (Number.isNaN(undo.a)) return [];
    object.style.transform = `${own} ${undo}`;
  }
  const origin = object.getBoundingClientRect();
  const local = ({ x, y, width, height }: DOMRect): Box => ({
    x: x - origin.x + object.x.baseVal.value,
    y: y - origin.y + object.y.baseVal.value,
    width,
    height,
  });
  const range = document.createRange();

  function draw(root: Element): SVGElement[] {
    const shapes: SVGElement[] = [];
    const lines: MeasuredLine[] = [];
    let line: MeasuredLine | undefined;
    let bullet: { text: string; x: number } | undefined;

    function write(node: Text, style: CSSStyleDeclaration, opacity: number): void {
      const fill = fillOf(style.color, opacity, platform);
      if (!fill) return;
      const attributes = { ...fontOf(node.parentElement!, style, platform), ...fill };
      const { ascent, descent } = metricsOf(style, platform);
      // Runs that read leftwards are placed one by one, since librsvg would put them in the wrong order.
      const standsApart = RIGHT_TO_LEFT.test(node.data);
      if (standsApart) line = undefined;
      const rtl = style.direction === 'rtl' || (standsApart && readsLeftwards(root.textContent));
      const start = { anchor: rtl ? 'middle' : anchorOf(style), rtl };
      for (const { segment, index } of graphemes(node.data)) {
        range.setStart(node, index);
        range.setEnd(node, index + segment.length);
        // At a wrap, some browsers also give an empty rectangle at the end of the line before.
        const rect = [...range.getClientRects()].findLast(({ width }) => width > 0);
        const isSpace = /^[ \t\r\n]+$/.test(segment);
        if (!rect) {
          if (line?.source === node && !isSpace) line.runs.at(-1)!.text += segment;
          continue;
        }
        const { x, y, width, height } = local(rect);
        const baseline = y + (height * ascent) / (ascent + descent);
        if (!line || Math.abs(line.baseline - baseline) > 1.5) {
          if (isSpace) continue;
          lines.push((line = { ...start, x, y: baseline, baseline, left: x, right: x, runs: [] }));
          if (bullet) {
            const runs = [{ text: bullet.text, attributes }];
            lines.push({ ...line, anchor: 'end', right: bullet.x, runs });
            bullet = undefined;
          }
        }
        if (line.source !== node) line.runs.push({ text: '', attributes });
        line.source = node;
        line.runs.at(-1)!.text += isSpace ? ' ' : casedAsShown(segment, style, node.data[index - 1]);
        if (isSpace) continue;
        line.left = Math.min(line.left, x);
        line.right = Math.max(line.right, x + width);
      }
      if (standsApart) line = undefined;
    }

    function visit(element: Element, inherited: number): void {
      const style = getComputedStyle(element);
      if (style.display === 'none') return;
      const opacity = inherited * +style.opacity;
      const visible = style.visibility === 'visible';
      const box = local(element.getBoundingClientRect());
      const standsAlone = style.display !== 'inline' || /^(svg|img|br)$/.test(element.localName);
      if (standsAlone || element instanceof MathMLElement) line = undefined;

      if (element instanceof SVGSVGElement) return void shapes.push(...drawSvg(element, box));
      if (element.localName === 'math' && element !== root) {
        return void shapes.push(withMathML(element, box, draw(element), platform));
      }
      if (visible) {
        for (const rect of element.getClientRects()) {
          shapes.push(...backgroundAndBorders(local(rect), style, opacity, platform));
        }
        shapes.push(...mathsRules(element, (part) => local(part.getBoundingClientRect()), platform));
      }
      if (visible && element instanceof HTMLImageElement) {
        const preserveAspectRatio = /contain|scale-down/.test(style.objectFit) ? undefined : 'none';
        shapes.push(platform.create('image', { ...box, preserveAspectRatio, 'xlink:href': element.src }));
      }
      const marker = style.display === 'list-item' && bulletOf(element, style);
      if (marker) bullet = { text: marker, x: box.x - parseFloat(style.fontSize) * 0.4 };

      for (const child of element.childNodes) {
        if (child instanceof Element) visit(child, opacity);
        else if (child instanceof Text && visible) write(child, style, opacity);
      }
      if (standsAlone) line = undefined;
    }

    for (const child of root === object ? object.children : [root]) visit(child, 1);
    for (const each of lines) {
      const { left, right, anchor } = each;
      each.x = anchor === 'start' ? left : anchor === 'end' ? right : (left + right) / 2;
    }
    return [...shapes, ...writeLines(lines, platform)];
  }

  return draw(object);
}

let segmenter: Intl.Segmenter | undefined;

function graphemes(text: string): Intl.Segments {
  return (segmenter ??= new Intl.Segmenter()).segment(text);
}
