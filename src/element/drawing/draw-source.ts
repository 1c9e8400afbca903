import { fetchAhead } from '../../engines/loading/fetch-ahead.js';
import type { Drawing, Source } from '../../shared/types.js';
import { loadEngine } from './load-engine.js';
import type { Run, ScreenShell } from './screen-request.js';

/** Once a diagram has been drawn, most of what the next one needs is there, and guessing would only cost time. */
let hasDrawn = false;

/** Fetches all that a source needs at once, and draws it. */
export async function drawSource(shell: ScreenShell, source: Source, run: Run): Promise<Drawing> {
  const engine = loadEngine();
  const request = shell.request(source.text);
  // Measured now, so that diagrams that are asked for together cost the page one layout.
  const width = request.width();
  if (!hasDrawn) fetchAhead(source.text, request.engine, width, request.theme.scheme === 'dark');
  const drawing = await (await engine).attemptDrawing(shell, source, run);
  hasDrawn = true;
  return drawing;
}
