import { draw } from '../engines/index.js';
import type { Drawing, DrawRequest, Source } from '../shared/types.js';

/** Draws a source. `partial` says that the text is still arriving. */
export async function drawSource(source: Source, request: DrawRequest, partial: boolean): Promise<Drawing> {
  void partial;
  return draw({ ...request, text: source.text });
}
