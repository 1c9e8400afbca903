/** The pipeline as a page runs it. */
import { lazy } from '../shared/async/load.js';
import { atOnce, inSlices } from '../shared/async/slices.js';
import { DiagramError } from '../shared/errors.js';
import type { Drawing, DrawRequest } from '../shared/types.js';
import { warningsFrom } from '../shared/warning.js';
import { entity, parseSvg } from './dom/parse-svg.js';
import { peleDrawing } from './pele/drawing.js';
import { knownToPele } from './pele/registry.js';
import { loadTools } from './pele/tools.js';
import { draw as drawOn, parse, route } from './pipeline.js';
import type { EnginePlatform } from './platform.js';
import { hasMaths } from './routing/needs-mermaid.js';
import { withPreview } from './routing/preview.js';

export { parse };

const loadMaths = lazy(() => import('./pele/maths.js'));
const loadMermaid = lazy(() => import('./mermaid/index.js'));

const warning = warningsFrom({ mermaidBlocked: '{reason} Pele draws it instead.' });

const page: EnginePlatform = {
  parseSvg,
  peleOptions: async ({ header }) => ({
    entity,
    math: hasMaths(header) ? (await loadMaths()).typeset : undefined,
  }),
  run: (work, { distance, signal }) => inSlices(work, distance, signal),
  async drawWithMermaid(diagram, preview) {
    const { header, request } = diagram;
    const isKnown = knownToPele(header.keyword);
    try {
      return await withPreview(request, request.engine === 'auto' && isKnown && preview, async (shown) =>
        (await loadMermaid()).drawWithMermaid(diagram, shown),
      );
    } catch (error) {
      if (!(error instanceof DiagramError && error.code === 'blocked' && isKnown)) throw error;
      return void request.context.warn(warning('mermaidBlocked', { reason: error.message }));
    }
  },
};

/** Draws with the engine that the request and the text call for. Only a drawing for the screen has a column. */
export const draw = (request: DrawRequest): Promise<Drawing> =>
  drawOn(request.screen ? request : { ...request, width: () => 0, reflow: false }, page);

/**
 * Fetches what Pele needs for a request, and resolves to a function that draws the same text without
 * waiting, whichever engine the request names. For printing, which cannot wait.
 */
export async function preparePele(request: DrawRequest): Promise<(request: DrawRequest) => Drawing> {
  const diagram = await route(request);
  const tools = { ...(await loadTools(diagram, page)), narrowLayoutFor: undefined };
  return (next) => atOnce(peleDrawing(diagram.header, next, tools, page));
}
