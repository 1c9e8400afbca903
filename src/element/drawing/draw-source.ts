import { fetchAhead } from '../../engines/index.js';
import { lazy } from '../../shared/async/load.js';
import type { Drawing, DrawRequest, Source } from '../../shared/types.js';
import { isNear } from '../page/visibility-controller.js';

export const loadAttempts = lazy(() => import('./attempts.js'));

/**
 * Starts the download that every drawing needs. Call it before the tags are upgraded, which takes a phone
 * as long as a round trip. What depends on the site's settings is fetched later, as they may not be set yet.
 */
export function fetchForFirstTag(): void {
  const tag = document.querySelector('mermaid-diagram:not(:empty)');
  if (tag && isNear(tag)) loadAttempts().catch(() => {});
}

/** Once a diagram has been drawn, most of what the next one needs is there, and guessing would only cost time. */
let hasDrawn = false;

/** Fetches all that a source needs at once, and draws it. `partial` says that the text is still arriving. */
export async function drawSource(source: Source, request: DrawRequest, partial: boolean): Promise<Drawing> {
  // Measured now, so that diagrams that are asked for together cost the page one layout.
  const width = request.width();
  if (!hasDrawn) fetchAhead(source.text, request.engine, width, request.theme.scheme === 'dark');
  const drawing = await (await loadAttempts()).attemptDrawing(source, request, partial);
  hasDrawn = true;
  return drawing;
}
