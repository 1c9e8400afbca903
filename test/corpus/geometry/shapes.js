/** Runs in the page. Shapes and lines of text, in the coordinates of a drawing's `viewBox`. */

const SHAPES = 'path, rect, circle, ellipse, polygon, polyline, line';

/** From an element's own coordinates to the drawing's. */
const matrixOf = (element, svg) =>
  DOMMatrix.fromMatrix(svg.getScreenCTM().inverse().multiply(element.getScreenCTM()));

export const cornersOf = ({ x, y, width, height }, matrix = new DOMMatrix()) =>
  [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ].map((corner) => matrix.transformPoint(corner));

export function boundsOf(points) {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  return { left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
}

export const isWithin = ({ left, right, top, bottom }, { x, y }, margin) =>
  x >= left - margin && x <= right + margin && y >= top - margin && y <= bottom + margin;

export const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** Eight points at a distance from a point. */
const around = ({ x, y }, radius) =>
  Array.from({ length: 8 }, (_, i) => ({
    x: x + radius * Math.cos((i * Math.PI) / 4),
    y: y + radius * Math.sin((i * Math.PI) / 4),
  }));

class Shape {
  constructor(element, svg) {
    this.element = element;
    this.matrix = matrixOf(element, svg);
    this.inverse = this.matrix.inverse();
    this.bounds = boundsOf(cornersOf(element.getBBox(), this.matrix));
    const { left, right, top, bottom } = this.bounds;
    this.isLine = right - left < 1 || bottom - top < 1;
  }

  holds(point) {
    return isWithin(this.bounds, point, 0) && this.element.isPointInFill(this.inverse.transformPoint(point));
  }

  /** Whether a point lies inside it, and at least `depth` from its outline. */
  holdsDeeply(point, depth) {
    return isWithin(this.bounds, point, -depth) && around(point, depth).every((each) => this.holds(each));
  }

  /** Whether a point lies inside it, or at most `reach` from it. */
  reaches(point, reach) {
    if (!isWithin(this.bounds, point, reach)) return false;
    return this.isLine || [point, ...around(point, reach)].some((each) => this.holds(each));
  }

  /** Points along its outline, at most `step` apart. The first and last are its ends. */
  points(step) {
    const length = this.element.getTotalLength();
    const count = Math.max(1, Math.ceil(length / step));
    return Array.from({ length: count + 1 }, (_, i) =>
      this.matrix.transformPoint(this.element.getPointAtLength((length * i) / count)),
    );
  }
}

/** The shapes of an element, without those of the icons and formulas in it. */
export const shapesOf = (element, svg) =>
  (element.matches(SHAPES) ? [element] : [...element.querySelectorAll(SHAPES)])
    .filter((shape) => shape.ownerSVGElement === element.ownerSVGElement && shape.getScreenCTM())
    .map((shape) => new Shape(shape, svg));

/** Pixels around the words of a node that has no outline, such as a mindmap's leaf. */
const TEXT_PADDING = 6;

/** The box around such a node, which answers `reaches` as a shape does. */
export function boxAround(element, svg) {
  const bounds = boundsOf(cornersOf(element.getBBox(), matrixOf(element, svg)));
  return { reaches: (point, reach) => isWithin(bounds, point, reach + TEXT_PADDING) };
}

/** A font's box is taller than its letters. */
const inkOf = ({ x, y, width, height }) => ({
  x: x + 0.5,
  y: y + height * 0.22,
  width: width - 1,
  height: height * 0.6,
});

function linesOfHtml(label, svg) {
  const fromScreen = DOMMatrix.fromMatrix(svg.getScreenCTM().inverse());
  const [lines, range] = [[], new Range()];
  for (const walker = document.createTreeWalker(label, NodeFilter.SHOW_TEXT); walker.nextNode();) {
    range.selectNodeContents(walker.currentNode);
    for (const rect of range.getClientRects()) if (rect.width) lines.push(cornersOf(inkOf(rect), fromScreen));
  }
  return lines;
}

function linesOfText(label, svg) {
  const matrix = matrixOf(label, svg);
  const runs = [...label.children].filter((run) => run.localName === 'tspan' && run.textContent.trim());
  const hasOwnText = [...label.childNodes].some((node) => node.nodeValue?.trim());
  return (hasOwnText ? [label] : runs).map((run) => cornersOf(inkOf(run.getBBox()), matrix));
}

/** Every label that shows, with the four corners of each of its lines. */
export function labelsOf(svg) {
  return [...svg.querySelectorAll('text, foreignObject')].flatMap((element) => {
    const text = element.textContent.trim();
    // A halo is a second copy of a text, with no fill.
    const { fill, visibility } = getComputedStyle(element);
    const isHalo = element.localName === 'text' && fill === 'none';
    if (!text || isHalo || visibility !== 'visible' || !element.getBoundingClientRect().width) return [];
    const lines = (element.localName === 'text' ? linesOfText : linesOfHtml)(element, svg);
    return lines[0] ? { element, text, lines, bounds: boundsOf(lines.flat()) } : [];
  });
}

/** Whether two rectangles overlap, however each is turned: they do unless a side of one separates them. */
export function overlap(a, b) {
  return [a, b].every((corners) =>
    [1, 3].every((next) => {
      const axis = { x: corners[next].x - corners[0].x, y: corners[next].y - corners[0].y };
      const [first, second] = [a, b].map((each) => each.map(({ x, y }) => x * axis.x + y * axis.y));
      return Math.max(...first) > Math.min(...second) && Math.max(...second) > Math.min(...first);
    }),
  );
}
