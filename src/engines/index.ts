import { KEYWORDS, RANKED } from '../shared/diagram-types.js';
import { openingLines, readHead } from '../shared/head.js';
import { lazy } from '../shared/async/load.js';
import type { Context } from '../shared/context.js';
import { settings } from '../shared/settings.js';
import type { Drawing, DrawRequest, EngineChoice } from '../shared/types.js';
import { estimateSize } from './column/estimate.js';
import { loadPeleType } from './loading/pele-types.js';
import {
  COMMON_MENDS,
  commonNarrowLayout,
  describeForHints,
  loadLegibility,
  mayBeFaintInLight,
  mayHaveColors,
  mayHaveTheme,
} from './loading/optional-code.js';

const loadEngines = lazy(() => import('./page.js'));

/** A failure is reported when the drawing needs what failed. */
const ignore = (): void => {};

/** Starts, side by side, the fetches that a text is likely to call for. `width` is its column's, if known. */
export function fetchAhead(text: string, engine: EngineChoice, width = 0, isDark = false): void {
  if (text.length > settings.limits.characters) return;
  const { type, word } = readHead(openingLines(text));
  const raw = { text, type };
  const site = settings.mermaid;
  const fetch = (load?: () => Promise<unknown>): void => void load?.().catch(ignore);
  fetch(loadEngines);
  if (engine === 'mermaid' || !KEYWORDS.includes(word)) return;

  fetch(() => loadPeleType(type.name));
  const mayBeCramped = (): boolean =>
    type.is(RANKED) ? estimateSize(text)[0] > width : width < 640 && text.length > 120;
  if (width && mayBeCramped()) fetch(commonNarrowLayout(type));
  for (const set of Object.values(COMMON_MENDS)) if (set.needs(describeForHints(raw, site))) fetch(set.load);
  if (mayHaveColors(raw, site) && (isDark || mayBeFaintInLight(raw, site) || mayHaveTheme(raw, site)))
    fetch(loadLegibility);
}

/** Draws with the engine that the request and the text call for. Rejects with a `DiagramError`. */
export async function draw(request: DrawRequest): Promise<Drawing> {
  return (await loadEngines()).draw(request.screen ? request : { ...request, width: () => 0, reflow: false });
}

/** Rejects as `draw` would for text that does not parse, but lays nothing out. */
export async function parse(text: string, context: Context): Promise<void> {
  return (await loadEngines()).parse(text, context);
}

/**
 * Fetches what Pele needs for a request, and resolves to a function that draws the same text without
 * waiting, whichever engine the request names. For printing, which cannot wait.
 */
export async function prepareFallback(request: DrawRequest): Promise<(request: DrawRequest) => Drawing> {
  return (await loadEngines()).preparePele(request);
}
