import type { Context } from '../../shared/context.js';
import type { Box, Point } from '../../shared/geometry.js';
import { offstage } from '../dom/offstage.js';

export type { Box };

/** How a drawing's styles and places are read. All places are in one system of coordinates. */
export interface Ruler {
  styleOf(element: Element): CSSStyleDeclaration;
  /** Runs `read` while the drawing can be measured, or, if `isSurveyed`, while its styles can be read. */
  hold(svg: SVGSVGElement, isSurveyed: boolean, read: () => void): void;
  boxOf(element: Element): Box;
  /** The box of a text node's first line. */
  lineOf(text: Node): Box | undefined;
  encloses(shape: Element, point: Point): boolean;
  /** Points at shares of a shape's length. */
  pointsAlong(shape: Element, shares: number[]): Point[];
}

/** What is needed to read a drawing's colours. */
export type Reader = Ruler & Pick<Context, 'parseColor'>;

export const isHtml = (element: Element): boolean => !!element.namespaceURI?.endsWith('html');
export const isShape = ({ localName }: Element): boolean =>
  /^(rect|circle|ellipse|line|path|polygon|polyline)$/.test(localName);

/** The ruler for a page, where the browser does the measuring. */
export const pageRuler: Ruler = {
  styleOf: (element) => getComputedStyle(element),
  hold(svg, isSurveyed, read) {
    if (isSurveyed ? svg.isConnected : svg.checkVisibility?.()) read();
    else offstage(svg, read);
  },
  boxOf: (element) => element.getBoundingClientRect(),
  lineOf(text) {
    const parent = text.parentElement!;
    if (parent instanceof SVGElement) return parent.getBoundingClientRect();
    const range = new Range();
    range.selectNode(text);
    return range.getClientRects()[0];
  },
  encloses: (shape: SVGGeometryElement, point) =>
    shape.isPointInFill(DOMPoint.fromPoint(point).matrixTransform(shape.getScreenCTM()!.inverse())),
  pointsAlong(shape: SVGGeometryElement, shares) {
    const length = shape.getTotalLength();
    const matrix = shape.getScreenCTM()!;
    return (length ? shares : []).map((share) =>
      DOMPoint.fromPoint(shape.getPointAtLength(length * share)).matrixTransform(matrix),
    );
  },
};
