/** What lies behind each text and line of a drawing. It depends on the layout alone, not on colours. */
import type { Box, Point } from '../../shared/geometry.js';
import { selector } from '../markup/names.js';
import { isHtml, isShape, type Ruler } from './ruler.js';

export type Painted = SVGElement | HTMLElement;

export interface Mark {
  element: Painted;
  /** For each point that is sampled, the filled shapes under it, bottom first. */
  behind: Painted[][];
  /** The casings of a line and its arrowheads. */
  casings?: Painted[];
}

export interface Survey {
  texts: Mark[];
  strokes: Mark[];
  fills: Painted[];
}

interface Area {
  element: Painted;
  box: Box;
}

const UNPAINTED = /^(?:defs|marker|clipPath|mask|pattern|symbol|style|title|desc|svg)$/;
const CELL = 400;
const ALONG_A_LINE = [0.05, 0.3, 0.5, 0.7, 0.95];

/** Where a line crosses an author's fill, Pele lays a broader one in the page's colour under it. */
export const CASING = `${selector('casings')} path`;

/** A hand-drawn shape is filled with broad strokes. */
export const isHatching = (element: Element): boolean =>
  element.getAttribute('stroke-width') === '4' &&
  element.getAttribute('fill') === 'none' &&
  element.nextElementSibling?.localName === 'path' &&
  !element.hasAttribute('class');

function* paintOrder(parent: Element): Generator<Painted> {
  for (const child of parent.children) {
    if (UNPAINTED.test(child.localName)) continue;
    yield child as Painted;
    yield* paintOrder(child);
  }
}

/** Areas by the cells of a grid that they touch, so that a large diagram takes linear time. */
class Areas {
  #cells = new Map<string, Area[]>();

  constructor(private readonly ruler: Ruler) {}

  add(element: Painted): void {
    const box = this.ruler.boxOf(element);
    if (!box.width || !box.height) return;
    const cell = Math.max(box.width, box.height) > CELL * 20;
    for (const key of cell ? ['large'] : cellsOf(box)) {
      if (!this.#cells.has(key)) this.#cells.set(key, []);
      this.#cells.get(key)!.push({ element, box });
    }
  }

  under(point: Point): Painted[] {
    const keys = ['large', ...cellsOf({ x: point.x, y: point.y, width: 0, height: 0 })];
    return keys
      .flatMap((key) => this.#cells.get(key) ?? [])
      .filter((area) => this.#covers(area, point))
      .map((area) => area.element);
  }

  #covers({ element, box: { x, y, width, height } }: Area, point: Point): boolean {
    if (point.x < x || point.x > x + width || point.y < y || point.y > y + height) return false;
    if (!isShape(element) || element.localName === 'rect' || isHatching(element)) return true;
    return this.ruler.encloses(element, point);
  }
}

function* cellsOf({ x, y, width, height }: Box): Generator<string> {
  for (let column = Math.floor(x / CELL); column <= (x + width) / CELL; column++) {
    for (let row = Math.floor(y / CELL); row <= (y + height) / CELL; row++) yield `${column} ${row}`;
  }
}

const centreOf = ({ x, y, width, height }: Box): Point => ({ x: x + width / 2, y: y + height / 2 });

/** The svg must be laid out. */
export function survey(svg: SVGSVGElement, ruler: Ruler): Survey {
  const found: Survey = { texts: [], strokes: [], fills: [] };
  const areas = new Areas(ruler);
  // Edges that merge share an arrowhead, and each has a casing under it.
  const casings = new Map<string | null, SVGElement[]>();
  for (const casing of svg.querySelectorAll<SVGElement>(CASING))
    casings.set(casing.getAttribute('d'), [...(casings.get(casing.getAttribute('d')) ?? []), casing]);
  for (const element of paintOrder(svg)) {
    if (isShape(element)) {
      const { fill, stroke, display } = ruler.styleOf(element);
      if (display === 'none' || element.matches(CASING)) continue;
      const filled = (fill !== 'none' && element.localName !== 'line') || isHatching(element);
      if (stroke !== 'none' && !isHatching(element)) {
        const points = filled ? [centreOf(ruler.boxOf(element))] : ruler.pointsAlong(element, ALONG_A_LINE);
        const behind = points.map((point) => areas.under(point));
        const parts = casings.has(element.getAttribute('d') ?? '')
          ? [...element.parentElement!.children]
          : [];
        found.strokes.push({
          element,
          behind,
          casings: parts.flatMap((part) => casings.get(part.getAttribute('d') ?? '') ?? []),
        });
      }
      if (filled) {
        areas.add(element);
        found.fills.push(element);
      }
      continue;
    }
    if (isHtml(element) && ruler.styleOf(element).backgroundColor !== 'rgba(0, 0, 0, 0)') areas.add(element);
    const text = [...element.childNodes].find((node) => node.nodeName === '#text' && node.nodeValue!.trim());
    const line = text && ruler.lineOf(text);
    if (line) found.texts.push({ element, behind: [areas.under(centreOf(line))] });
  }
  return found;
}
