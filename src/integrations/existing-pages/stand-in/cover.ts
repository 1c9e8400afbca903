/** Shows a live diagram in the place of an `svg` that the page holds, for as long as the page leaves it alone. */
import type { MermaidDiagram } from '../../../element/mermaid-diagram.js';
import { adopt, css } from '../../../shared/dom/sheets.js';

export const COVER = 'data-mermaid-cover';
export const COVERED = 'data-mermaid-covered';

/** The `svg` is still laid out, as scripts measure it. The rules are not in it, as scripts also save it. */
const STYLES = css`
  svg[data-mermaid-covered] {
    position: fixed !important;
    inset: 0 auto auto 0 !important;
    /* A label could make itself visible again. */
    clip-path: inset(50%) !important;
  }
  svg[data-mermaid-covered],
  svg[data-mermaid-covered] * {
    visibility: hidden !important;
  }
  :where([data-mermaid-cover]) {
    width: 100%;
  }
`;

const EDITS = {
  subtree: true,
  childList: true,
  attributeFilter: ['class', 'style', 'transform', 'fill', 'stroke'],
};

/** Each of these is on show because the page works on it. */
const handedBack = new WeakSet<Element>();

/** Sizing the root and patching its styles is routine. Dark Reader is the reader's, not the page's. */
function changesDrawing({ type, target }: MutationRecord, svg: Element): boolean {
  if (target.nodeName === 'style') return false;
  const isDarkReaders = (target as Element).matches('[style*=darkreader]');
  return type === 'childList' || (target !== svg && !isDarkReaders);
}

/** Readies a diagram for its place, which may be a `pre` with a code font. */
export function styleAsCover(diagram: MermaidDiagram, parent: Node): void {
  diagram.setAttribute(COVER, '');
  const outside = (parent as Element).closest?.('pre')?.parentElement;
  if (outside) diagram.style.fontFamily = getComputedStyle(outside).fontFamily;
  const root = parent.getRootNode() as Document | ShadowRoot;
  if (root.adoptedStyleSheets && (root.ownerDocument ?? root) === document) adopt(root, STYLES);
}

export function handBack(svg: Element): void {
  handedBack.add(svg);
  svg.removeAttribute(COVERED);
}

export const isHandedBack = (svg: Element): boolean => handedBack.has(svg);

/**
 * Puts the diagram after the `svg` and hides that. A page that then zooms or recolours the drawing would
 * be working on what nobody sees, so it gets its `svg` back. Returns what ends the cover.
 */
export function cover(svg: SVGSVGElement, diagram: MermaidDiagram): () => void {
  const check = (records: MutationRecord[]): void => {
    if (records.some((record) => changesDrawing(record, svg))) handBack(svg);
  };
  const uncover = (): void => {
    check(observer.takeRecords());
    observer.disconnect();
    svg.removeAttribute(COVERED);
    diagram.remove();
  };
  const observer = new MutationObserver((records) => {
    check(records);
    if (handedBack.has(svg)) uncover();
  });
  styleAsCover(diagram, svg.parentNode!);
  if (svg.nextSibling !== diagram) svg.after(diagram);
  svg.setAttribute(COVERED, '');
  observer.observe(svg, EDITS);
  return uncover;
}
