/** Runs in the page. How large Mermaid 13 draws a diagram's labels when it is told the column's width. */
import mermaid from '../../../node_modules/mermaid-13/dist/mermaid.esm.min.mjs';
import { labelSizeOf } from '../readable.js';

mermaid.initialize({ startOnLoad: false });

/** The size on screen of the median label at each width, or undefined if it cannot draw the diagram. */
export async function labelSizesBy13(source, widths) {
  const sizes = [];
  for (const width of widths) {
    const drawn = await mermaid.render('by-13', source, { availableWidth: width }).catch(() => {});
    if (!drawn) return undefined;
    const column = Object.assign(document.createElement('div'), { innerHTML: drawn.svg });
    column.style.width = `${width}px`;
    document.body.replaceChildren(column);
    const svg = column.querySelector('svg');
    // A drawing that overflows is scaled down to its column, as ours is.
    sizes.push(labelSizeOf({ svg }) * Math.min(1, width / svg.getBoundingClientRect().width));
  }
  document.body.replaceChildren();
  return sizes;
}
