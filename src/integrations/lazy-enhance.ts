import type { MermaidDiagram } from '../element/mermaid-diagram.js';
import { lazy } from '../shared/load.js';
import type { EnhanceOptions } from './enhance.js';

/** Pages that only write the tag never fetch it. `auto.js` and the reveal.js plug-in import it directly. */
const load = lazy(() => import('./enhance.js'));

/**
 * Turns the Mermaid code blocks under `root` into diagrams, and goes on to do so for content that
 * is added later. Resolves to the diagrams that it made of the blocks already there.
 */
export async function enhance(root?: ParentNode, options?: EnhanceOptions): Promise<MermaidDiagram[]> {
  return (await load()).enhance(root, options);
}
