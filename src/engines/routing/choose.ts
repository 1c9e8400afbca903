import { DiagramError } from '../../shared/errors.js';
import { lazy } from '../../shared/load.js';
import { inTurn } from '../../shared/queue.js';
import { settings } from '../../shared/settings.js';
import type { Drawing, DrawRequest } from '../../shared/types.js';
import { warn } from '../../shared/warn.js';
import { readHeader } from '../header.js';
import { checkLimits } from '../limits.js';
import { loadType, peleType, preparePele, registerType } from '../pele/index.js';
import { parseWithPele } from '../pele/render.js';
import { droppedByPele, needsMermaid } from './needs-mermaid.js';

export { preparePele, registerType };

/** Keywords that the bundled Mermaid knows and Pele does not. */
const ONLY_MERMAID = /^agentflow$/;

const loadMermaid = lazy(() => import('../mermaid/index.js'));

async function drawWithPele(request: DrawRequest): Promise<Drawing> {
  const draw = await preparePele(request.text);
  return inTurn(() => (request.signal?.throwIfAborted(), draw(request)), request.distance);
}

export async function draw(request: DrawRequest): Promise<Drawing> {
  const { text, engine } = request;
  const header = readHeader(text);
  const knownToPele = peleType(text) !== null;
  const mayBeKnownToMermaid =
    ONLY_MERMAID.test(header.keyword) || settings.mermaid.load || settings.mermaid.plugins?.length;

  if (
    engine === 'pele' ||
    (knownToPele ? engine === 'auto' && !needsMermaid(header) : !mayBeKnownToMermaid)
  ) {
    const drawing = await drawWithPele(request);
    const dropped = engine === 'pele' && droppedByPele(header);
    if (dropped) warn(`A diagram asks for ${dropped}, which engine="pele" leaves out.`);
    return drawing;
  }

  checkLimits(header, text, 'mermaid');
  if (engine === 'auto' && knownToPele) {
    // A typo must not cost the reader Mermaid's download.
    await loadType(text);
    parseWithPele(text);
  }
  try {
    return await (await loadMermaid()).drawWithMermaid(request);
  } catch (error) {
    if (!(error instanceof DiagramError && error.code === 'blocked' && knownToPele)) throw error;
    warn(`${error.message} Pele draws it instead.`);
    return drawWithPele(request);
  }
}
