import { lazy } from '../shared/load.js';
import { createQueue } from '../shared/queue.js';
import type { Drawing, DrawRequest } from '../shared/types.js';
import { readHeader } from './header.js';
import { preparePele, registerType } from './pele/index.js';
import { parseWithPele } from './pele/render.js';
import { needsMermaid } from './route.js';

export { preparePele, registerType };

const loadMermaid = lazy(() => import('./mermaid/index.js'));
const queue = createQueue();

export async function draw(request: DrawRequest): Promise<Drawing> {
  const { text, engine, signal, distance } = request;
  if (engine !== 'mermaid') {
    const drawWithPele = await preparePele(text);
    if (engine === 'pele' || !needsMermaid(readHeader(text))) {
      return queue(() => (signal?.throwIfAborted(), drawWithPele(request)), distance);
    }
    // A typo must not cost the reader Mermaid's download.
    parseWithPele(text);
  }
  return (await loadMermaid()).drawWithMermaid(request);
}
