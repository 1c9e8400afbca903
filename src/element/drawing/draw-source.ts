import { fetchAhead } from '../../engines/loading/fetch-ahead.js';
import type { Drawing, DrawRequest, Source } from '../../shared/types.js';
import { loadEngine } from './load-engine.js';

/** Once a diagram has been drawn, most of what the next one needs is there, and guessing would only cost time. */
let hasDrawn = false;

/** Fetches all that a source needs at once, and draws it. `partial` says that the text is still arriving. */
export async function drawSource(source: Source, request: DrawRequest, partial: boolean): Promise<Drawing> {
  const engine = loadEngine();
  // Measured now, so that diagrams that are asked for together cost the page one layout.
  const width = request.width();
  if (!hasDrawn) fetchAhead(source.text, request.engine, width, request.theme.scheme === 'dark');
  const drawing = await (await engine).attemptDrawing(source, request, partial);
  hasDrawn = true;
  return drawing;
}
