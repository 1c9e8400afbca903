/** Carries out, in Pele's markup, the styles that Pele only passed along. */
import { attribute, rounded, withAttribute } from '../attributes.js';

/** A node, a group's frame or title, an edge or its label, with the groups one level inside it. */
const PART =
  /<g class="pele-(node|cluster|edge)[^"]*" data-id="([^"]*)"(?:<g[ >].*?<\/g>|(?!<g[ >]).)*?<\/g>/gs;
const ALIGNED = /<text [^>]*word-spacing:(left|right);.*?<\/text>/g;
const THICK_EDGE = /<g class="pele-edge[ "][^>]*stroke-width:([\d.]+)[^>]*><path d="([^"]*)".*?<\/g>/g;
/** Its label fills it, but for this much on each side. */
const PADDING: [RegExp, number][] = [
  [/^<g class="pele-edge-label/, 4],
  [/^<g class="pele-node pele-(?:shape-(?:rect|rounded)|state)[ "]/, 16],
];

export function withoutHidden(svg: string, mark: string): string {
  if (!svg.includes(mark)) return svg;
  const hidden = [...svg.matchAll(PART)].filter(([part]) => part.includes(mark));
  const names = new Set(hidden.map(([, kind, id]) => kind! + id));
  return svg.replace(PART, (part, kind: string, id: string) => (names.has(kind + id) ? '' : part));
}

/** Half the width of a label's longest line: from its box if it fills one, or else a guess. */
function halfWidth(part: string, label: string): number {
  const padding = PADDING.find(([kind]) => kind.test(part))?.[1];
  if (padding) return Number(attribute(part, 'width')) / 2 - padding;
  const lines = label.split('<tspan x=').map((line) => line.replace(/^[^>]*>|<[^>]*>|[^\s&]*;/g, ''));
  return Math.max(...lines.map((line) => line.replace(/[\u2e80-\uffff]/g, '..').length)) * 3.9;
}

export function withAlignedLines(svg: string): string {
  if (!svg.includes('word-spacing:')) return svg;
  const align = (part: string): string =>
    part.replace(ALIGNED, (label, side: string) => {
      // Lines with an icon in them are placed piece by piece.
      if (label.split('<tspan x=').length < 3 || /<tspan[^>]* text-anchor/.test(label)) return label;
      const shift = halfWidth(part, label) * (side === 'right' ? 1 : -1);
      return label
        .replace('text-anchor="middle"', `text-anchor="${side === 'right' ? 'end' : 'start'}"`)
        .replace(/<tspan x="([^"]*)"/g, (_, x: string) => `<tspan x="${rounded(+x + shift)}"`);
    });
  return svg.replace(PART, align).replace(/word-spacing:(?:left|right);/g, '');
}

/** Pele's arrowheads have one size, which a thick line swallows. */
export function withLargerHeads(svg: string): string {
  const lines = new Map<string, string>();
  const mended = svg.replace(THICK_EDGE, (edge, stated: string, line: string) => {
    const width = Math.min(+stated, 12);
    if (width <= 2.5) return edge;
    const scale = rounded(0.6 + width * 0.3);
    let shortened = line;
    const enlarged = edge.replace(/<\w+ class="pele-marker"[^>]*>/g, (head) => {
      const [x = 0, y = 0, x1 = 0, y1 = 0, x2 = 0, y2 = 0] = (
        attribute(head, 'd') ?? `${attribute(head, 'cx')} ${attribute(head, 'cy')}`
      )
        .match(/[-\d.]+/g)!
        .map(Number);
      const isCross = /M.*M/.test(head);
      const [left, top] = (isCross ? [(x + x1) / 2, (y + y1) / 2] : [x, y]).map((at) => at * (1 - scale));
      if (head.includes('Z"')) {
        // The line's round end must lie inside the head, which is 8 long.
        const back = Math.max(7, width * 1.3) / 8;
        const end = [x + ((x1 + x2) / 2 - x) * back, y + ((y1 + y2) / 2 - y) * back].map(rounded).join();
        shortened = shortened.replace(/(?<=^M)[-\d.,]+|(?<=[L ])[-\d.,]+$/g, (point) => {
          const [px = 0, py = 0] = point.split(',').map(Number);
          return Math.hypot(px - x, py - y) < 7.5 ? end : point;
        });
      }
      const matrix = [scale, 0, 0, scale, left!, top!].map(rounded).join(' ');
      return withAttribute(withAttribute(head, 'stroke-width', 1), 'transform', `matrix(${matrix})`);
    });
    lines.set(line, shortened);
    return enlarged;
  });
  // An edge's casing has the same path, by which it is found.
  return lines.size ? mended.replace(/(?<=<path d=")[^"]*/g, (line) => lines.get(line) ?? line) : svg;
}
