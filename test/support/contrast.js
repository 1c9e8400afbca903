import { pixelsOf } from './pixels.js';

const linear = (channel) =>
  channel / 255 <= 0.04045 ? channel / 255 / 12.92 : ((channel / 255 + 0.055) / 1.055) ** 2.4;
const luminance = ([r, g, b]) => 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);

export function ratio(a, b) {
  const [light, dark] = [luminance(a), luminance(b)].sort((x, y) => y - x);
  return (light + 0.05) / (dark + 0.05);
}

/** In the page: notes each label and edge with its ink and place, then makes them invisible. */
function liftInk(element) {
  const origin = element.getBoundingClientRect();
  const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  const inkOf = (node, channel) => {
    const style = getComputedStyle(node);
    if (/^(none|url)/.test(style[channel])) return undefined;
    canvas.clearRect(0, 0, 1, 1);
    canvas.fillStyle = style[channel];
    canvas.fillRect(0, 0, 1, 1);
    const [r, g, b, a] = canvas.getImageData(0, 0, 1, 1).data;
    let alpha = (a / 255) * (style[`${channel}Opacity`] ?? 1);
    for (let above = node; above !== element.svg; above = above.parentElement)
      alpha *= getComputedStyle(above).opacity;
    return alpha && style.visibility === 'visible' ? [r, g, b, alpha] : undefined;
  };

  const marks = [];
  const labels = [];
  const walker = document.createTreeWalker(element.svg, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const text = walker.currentNode;
    const range = new Range();
    range.selectNode(text);
    const box = range.getClientRects()[0];
    if (!/[\p{L}\p{N}]/u.test(text.data) || !box?.width) continue;
    labels.push(box);
    const ink = inkOf(text.parentElement, text.parentElement instanceof HTMLElement ? 'color' : 'fill');
    const points = [0.3, 0.4, 0.5, 0.6, 0.7].map((part) => [
      box.left + box.width * part,
      box.top + box.height / 2,
    ]);
    marks.push({ kind: 'text', label: text.data.trim(), ink, points });
  }
  const EDGES =
    '.pele-edge > path:not(.pele-marker), path.flowchart-link, path.transition, path.relation, .messageLine0, .messageLine1';
  for (const line of element.svg.querySelectorAll(EDGES)) {
    if (!parseFloat(getComputedStyle(line).strokeWidth)) continue;
    // An edge's label lies over it, and is not behind it.
    const points = [0.1, 0.25, 0.5, 0.75, 0.9].flatMap((part) => {
      const { x, y } = line
        .getPointAtLength(line.getTotalLength() * part)
        .matrixTransform(line.getScreenCTM());
      return labels.some(
        (box) => x > box.left - 5 && x < box.right + 5 && y > box.top - 3 && y < box.bottom + 3,
      )
        ? []
        : [[x, y]];
    });
    marks.push({
      kind: 'line',
      label: line.id || line.parentElement.dataset.id,
      ink: inkOf(line, 'stroke'),
      points,
    });
  }

  const sheet = (window.inkLifter = new CSSStyleSheet());
  sheet.replaceSync(`svg text, svg :is(${EDGES}, .pele-marker) { visibility: hidden !important }
    foreignObject * { -webkit-text-fill-color: transparent !important; text-decoration: none !important }`);
  element.shadowRoot.adoptedStyleSheets.push(sheet);
  return marks
    .filter((mark) => mark.ink && mark.points.length)
    .map((mark) => ({ ...mark, points: mark.points.map(([x, y]) => [x - origin.left, y - origin.top]) }));
}

/**
 * The contrast of every label and edge of a diagram with the pixels that are really behind it,
 * as the median of up to five points: `{ kind, label, ink, background, ratio }`.
 */
export async function measureContrast(diagram) {
  const marks = await diagram.evaluate(liftInk);
  const { data, width, height } = await pixelsOf(await diagram.screenshot());
  // The element may have adopted a sheet of its own meanwhile, so ours need not be the last.
  await diagram.evaluate(({ shadowRoot: root }) => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => sheet !== window.inkLifter);
  });
  const pixel = ([x, y]) => {
    const at =
      4 *
      (Math.min(height - 1, Math.max(0, Math.floor(y))) * width +
        Math.min(width - 1, Math.max(0, Math.floor(x))));
    return [...data.subarray(at, at + 3)];
  };
  return marks.map(({ points, ...mark }) => {
    const samples = points.map(pixel).map((background) => {
      const seen = background.map((channel, i) => channel + (mark.ink[i] - channel) * mark.ink[3]);
      return { background, ratio: ratio(seen, background) };
    });
    return { ...mark, ...samples.sort((a, b) => a.ratio - b.ratio)[(samples.length - 1) >> 1] };
  });
}

export const isReadable = ({ kind, ratio }) => ratio >= (kind === 'text' ? 4.5 : 3);
