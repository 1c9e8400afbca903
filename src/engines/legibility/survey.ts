/** What lies behind each text and line of a drawing. It depends on the layout alone, not on colours. */

export type Painted = SVGElement | HTMLElement;

export interface Mark {
  element: Painted;
  /** For each point looked at, the filled shapes under it, bottom first. */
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
  box: DOMRect;
}

const UNPAINTED = /^(?:defs|marker|clipPath|mask|pattern|symbol|style|title|desc|svg)$/;
const CELL = 400;
const ALONG_A_LINE = [0.05, 0.3, 0.5, 0.7, 0.95];

/** Where a line crosses an author's fill, Pele lays a broader one in the page's colour under it. */
export const CASING = '.pele-casings path';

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

function covers({ element, box }: Area, point: DOMPoint): boolean {
  if (point.x < box.left || point.x > box.right || point.y < box.top || point.y > box.bottom) return false;
  if (!(element instanceof SVGGeometryElement) || element.localName === 'rect' || isHatching(element))
    return true;
  return element.isPointInFill(point.matrixTransform(element.getScreenCTM()!.inverse()));
}

/** Areas by the cells of a grid that they touch, so that a large diagram takes linear time. */
class Areas {
  #cells = new Map<string, Area[]>();

  add(element: Painted): void {
    const box = element.getBoundingClientRect();
    if (!box.width || !box.height) return;
    const cell = Math.max(box.width, box.height) > CELL * 20;
    for (const key of cell ? ['large'] : cellsOf(box)) {
      if (!this.#cells.has(key)) this.#cells.set(key, []);
      this.#cells.get(key)!.push({ element, box });
    }
  }

  under(point: DOMPoint): Painted[] {
    const keys = ['large', ...cellsOf(new DOMRect(point.x, point.y))];
    return keys
      .flatMap((key) => this.#cells.get(key) ?? [])
      .filter((area) => covers(area, point))
      .map((area) => area.element);
  }
}

function* cellsOf({ left, top, right, bottom }: DOMRect): Generator<string> {
  for (let x = Math.floor(left / CELL); x <= right / CELL; x++) {
    for (let y = Math.floor(top / CELL); y <= bottom / CELL; y++) yield `${x} ${y}`;
  }
}

function textCentre(element: Painted): DOMPoint | undefined {
  const text = [...element.childNodes].find((node) => node instanceof Text && node.data.trim());
  if (!text) return undefined;
  const range = new Range();
  range.selectNode(text);
  const box = element instanceof SVGElement ? element.getBoundingClientRect() : range.getClientRects()[0];
  return box && new DOMPoint(box.left + box.width / 2, box.top + box.height / 2);
}

function strokePoints(shape: SVGGeometryElement, filled: boolean): DOMPoint[] {
  if (filled) {
    const { left, top, width, height } = shape.getBoundingClientRect();
    return [new DOMPoint(left + width / 2, top + height / 2)];
  }
  const length = shape.getTotalLength();
  const matrix = shape.getScreenCTM()!;
  return length
    ? ALONG_A_LINE.map((part) =>
        DOMPoint.fromPoint(shape.getPointAtLength(length * part)).matrixTransform(matrix),
      )
    : [];
}

/** The svg must be laid out. */
export function survey(svg: SVGSVGElement): Survey {
  const found: Survey = { texts: [], strokes: [], fills: [] };
  const areas = new Areas();
  const casings = new Map(
    [...svg.querySelectorAll<SVGElement>(CASING)].map((casing) => [casing.getAttribute('d'), casing]),
  );
  for (const element of paintOrder(svg)) {
    if (element instanceof SVGGeometryElement) {
      const { fill, stroke, display } = getComputedStyle(element);
      if (display === 'none' || element.matches(CASING)) continue;
      const filled = (fill !== 'none' && element.localName !== 'line') || isHatching(element);
      if (stroke !== 'none' && !isHatching(element)) {
        const behind = strokePoints(element, filled).map((point) => areas.under(point));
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
    if (element instanceof HTMLElement && getComputedStyle(element).backgroundColor !== 'rgba(0, 0, 0, 0)')
      areas.add(element);
    const centre = textCentre(element);
    if (centre) found.texts.push({ element, behind: [areas.under(centre)] });
  }
  return found;
}
