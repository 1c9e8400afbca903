import { hide } from '../offstage.js';

const ID = 'mermaid-diagram-workbench';

/** Mermaid also measures text in a bare svg that it adds to the body for a moment. */
const RULER = 'body > svg:not([id], [class], [style], [xmlns], [viewBox], [width])';
const ALL = `:is(#${ID} *, ${RULER}, ${RULER} *)`;

/**
 * Mermaid can only measure in the light DOM, where the page's CSS reaches it. These rules outweigh
 * any selector without an id, and yield to Mermaid's own, which all have an id and more. On SVG,
 * `revert-layer` keeps presentation attributes where `revert` would not.
 */
const RESET = `
  #${ID} :where(div, svg *), ${RULER}:not(#_), ${RULER}:not(#_) * { all: revert-layer }
  #${ID} :where(div > svg) { max-height: none; max-width: none; min-height: 0; min-width: 0; width: revert-layer; height: revert-layer; margin: 0; padding: 0; border: 0; transform: none; letter-spacing: normal; word-spacing: normal; line-height: normal }
  #${ID} :where(foreignObject :not(svg, svg svg *, math, math *)) { all: revert }
  #${ID} *::before, #${ID} *::after { content: none !important }
  #${ID} :where(foreignObject p) { margin-block: 0 !important }
  ${RULER} { letter-spacing: normal !important; word-spacing: normal !important; text-transform: none !important; font-style: normal !important; position: fixed !important }
  ${ALL} { transition: none !important; animation: none !important }
`;

let reset: CSSStyleSheet | undefined;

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

/** Lends Mermaid a box in the page to draw in, and leaves nothing of it or of Mermaid behind. */
export async function onWorkbench<T>(width: number, work: (box: HTMLElement) => Promise<T>): Promise<T> {
  if (!reset) (reset = new CSSStyleSheet()).replaceSync(RESET);
  const box = document.createElement('div');
  box.id = ID;
  hide(box, document.body, width);
  document.adoptedStyleSheets.push(reset);
  const sheets = new MutationObserver((records) => {
    if (records.some(({ target }) => target.nodeName === 'svg')) dropKeyframes(box);
  });
  sheets.observe(box, { childList: true, subtree: true });
  try {
    await laidOut(box);
    return await work(box);
  } finally {
    sheets.disconnect();
    // What a failed layout leaves.
    for (const stray of document.querySelectorAll(`#${ID} ~ :is(div#cy, ${RULER})`)) stray.remove();
    box.remove();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== reset);
  }
}
