import { drawAll as drawTags } from './index.js';
import { mermaid as own, start, startSoon } from './integrations/existing-pages/stand-in/index.js';

const KEY = Symbol.for('mermaid-diagram.mermaid');
const page = globalThis as { mermaid?: { initialize?: unknown }; [KEY]?: typeof own };

if (typeof window !== 'undefined' && !page[KEY]) {
  page[KEY] = own;
  // An element with the id "mermaid" is a global too.
  if (!page.mermaid?.initialize) page.mermaid = own;
  startSoon();
}

export * from './index.js';
// Copies of the script share one, so that none takes blocks that the page has kept from another.
export default page[KEY] ?? own;

/** Draws every diagram under `root`, open shadow roots included, and resolves when all are ready or have failed. */
export async function drawAll(root?: ParentNode): Promise<void> {
  await start();
  return drawTags(root);
}
