import { openingLines, readHead } from '../shared/head.js';
import { lazy } from '../shared/load.js';
import type { Drawing, DrawRequest, EngineChoice } from '../shared/types.js';

const loadEngines = lazy(() => import('./routing/choose.js'));

/** The types that most diagrams are. Their code is fetched beside Pele's core, not after it. */
const COMMON = new Map<string, () => Promise<{ default: unknown }>>([
  ['flowchart', lazy(() => import('pele/diagrams/flowchart'))],
  ['sequence', lazy(() => import('pele/diagrams/sequence'))],
]);

async function enginesFor(text: string, engine: EngineChoice): ReturnType<typeof loadEngines> {
  const common = engine !== 'mermaid' && COMMON.get(readHead(openingLines(text)).type.name);
  const [engines, type] = await Promise.all([loadEngines(), common ? common() : undefined]);
  if (type) engines.registerType(type.default);
  return engines;
}

/** Draws with the engine that the request and the text call for. Rejects with a `DiagramError`. */
export async function draw(request: DrawRequest): Promise<Drawing> {
  const loading = enginesFor(request.text, request.engine);
  // Measured now, so that diagrams that are asked for together cost the page one layout.
  if (request.screen) request.width();
  return (await loading).draw(request.screen ? request : { ...request, width: () => 0, reflow: false });
}

/**
 * Fetches what Pele needs for this text, and resolves to a function that draws it without waiting,
 * whichever engine the request names. For printing, which cannot wait.
 */
export async function prepareStandIn(text: string): Promise<(request: DrawRequest) => Drawing> {
  const { preparePele, readHeader } = await enginesFor(text, 'pele');
  return preparePele(readHeader(text));
}
