import { adopt } from '../../shared/dom/sheets.js';
import { hide } from '../dom/offstage.js';

const ID = 'mermaid-diagram-workbench';

/** Mermaid also measures text in a bare svg that it adds to the body for a moment. */
const RULER = 'body > svg:not([id], [class], [style], [xmlns], [viewBox], [width])';

/** What can change a measurement. Resetting `all` instead would make Mermaid half as slow again. */
const TEXT =
  'display font-family font-size font-style font-weight letter-spacing word-spacing text-transform line-height transform';
const BOX = `${TEXT} width height min-width min-height max-width max-height margin padding border-width box-sizing position float
  font-variant text-align text-indent vertical-align white-space word-break overflow-wrap hyphens list-style`;

const set = (properties: string, value: string): string => properties.replace(/\S+/g, `$&:${value};`);

/**
 * Mermaid can only measure in the light DOM, where the page's CSS reaches it. These rules outweigh
 * any selector without an id, and yield to Mermaid's own, which all have an id and more. On SVG,
 * `revert-layer` keeps presentation attributes where `revert` would not.
 */
const RESET = `
  #${ID} :where(g, text, tspan, foreignObject), ${RULER}:not(#_) * { ${set(TEXT, 'revert-layer')} }
  #${ID} :where(svg), ${RULER}:not(#_) { ${set(BOX, 'revert-layer')} }
  #${ID} > div, #${ID} :where(foreignObject :not(svg, svg svg *, math, math *)) { ${set(BOX, 'revert')} }
  #${ID} p::before, #${ID} p::after { content: none !important }
  #${ID} p { margin-block: 0 !important }
  ${RULER} { ${set('letter-spacing word-spacing text-transform font-style', 'initial !important')} position: fixed !important }
  #${ID} *, ${RULER} * { transition-property: none !important; animation-name: none !important }
`;

/** In a hidden frame nothing has a size until it is shown. */
function laidOut(box: HTMLElement): Promise<void> | undefined {
  if (box.offsetWidth) return undefined;
  return new Promise((resolve) => {
    const observer = new ResizeObserver(() => box.offsetWidth && (observer.disconnect(), resolve()));
    observer.observe(box);
  });
}

/** Keyframes are global, so a diagram's would replace the page's. The markup's text keeps them. */
function dropKeyframes(box: HTMLElement): void {
  const drop = (parent: CSSStyleSheet | CSSGroupingRule): void => {
    for (const [i, rule] of [...parent.cssRules].entries()) {
      if (rule instanceof CSSKeyframesRule) rule.name = `${ID}-${i}`;
      else if (rule instanceof CSSGroupingRule) drop(rule);
    }
  };
  for (const { sheet } of box.querySelectorAll('style')) if (sheet) drop(sheet);
}

/**
 * Mermaid wraps a label only if it measures exactly its `max-width`, which at a fractional device scale it
 * never does. So a label within a pixel of that width is said to have it. Returns what undoes this.
 */
function snapLabelWidths(box: HTMLElement): () => void {
  const divs: Partial<HTMLDivElement> = HTMLDivElement.prototype;
  divs.getBoundingClientRect = function (this: HTMLDivElement) {
    const rect = Element.prototype.getBoundingClientRect.call(this);
    const limit = parseFloat(this.style.maxWidth);
    const snaps = box.contains(this) && Math.abs(rect.width - limit) < 1;
    return snaps ? new DOMRect(rect.x, rect.y, limit, rect.height) : rect;
  };
  return () => delete divs.getBoundingClientRect;
}

/** Lends Mermaid a box in the page to draw in, and leaves nothing of it or of Mermaid behind. */
export async function onWorkbench<T>(width: number, work: (box: HTMLElement) => Promise<T>): Promise<T> {
  const box = document.createElement('div');
  box.id = ID;
  hide(box, document.body, width);
  const unreset = adopt(document, RESET);
  const sheets = new MutationObserver((records) => {
    if (records.some(({ target }) => target.nodeName === 'svg')) dropKeyframes(box);
  });
  sheets.observe(box, { childList: true, subtree: true });
  const unsnap = snapLabelWidths(box);
  try {
    await laidOut(box);
    return await work(box);
  } finally {
    sheets.disconnect();
    unsnap();
    // A layout that fails leaves elements behind.
    for (const stray of document.querySelectorAll(`#${ID} ~ :is(div#cy, ${RULER})`)) stray.remove();
    box.remove();
    unreset();
  }
}
