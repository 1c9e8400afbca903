import { lazy } from '../shared/load.js';
import type { Drawing, DrawRequest } from '../shared/types.js';

const loadEngines = lazy(() => import('./routing/choose.js'));

/** The types that most diagrams are. Their code is fetched beside Pele's core, not after it. */
const COMMON = [
  [/^[ \t]*(flowchart|graph)\b/m, lazy(() => import('pele/diagrams/flowchart'))],
  [/^[ \t]*sequenceDiagram/m, lazy(() => import('pele/diagrams/sequence'))],
] as const;

async function enginesFor({
  text,
  engine,
}: Pick<DrawRequest, 'text' | 'engine'>): ReturnType<typeof loadEngines> {
  const common = engine !== 'mermaid' && COMMON.find(([keyword]) => keyword.test(text));
  const [engines, type] = await Promise.all([loadEngines(), common ? common[1]() : undefined]);
  if (type) engines.registerType(type.default);
  return engines;
}

/** Draws with the engine that the request and the text call for. Rejects with a `DiagramError`. */
export async function draw(request: DrawRequest): Promise<Drawing> {
  return (await enginesFor(request)).draw(request);
}

/**
 * Fetches what Pele needs for this text, and resolves to a function that draws it without waiting,
 * whichever engine the request names. For printing, which cannot wait.
 */
export async function prepareStandIn(text: string): Promise<(request: DrawRequest) => Drawing> {
  return (await enginesFor({ text, engine: 'pele' })).preparePele(text);
}
