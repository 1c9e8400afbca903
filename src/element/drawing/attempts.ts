import { draw, parse } from '../../engines/page.js';
import type { Drawing, DrawRequest, Source } from '../../shared/types.js';
import { drawSource } from '../../source/draw.js';
import { heightLimit } from '../page/height-limit.js';

/** Draws a source, translated or repaired if it has to be. `partial` says that the text is still arriving. */
export function attemptDrawing(source: Source, request: DrawRequest, partial: boolean): Promise<Drawing> {
  const screen = request.screen && { ...request.screen, height: () => heightLimit(request.owner as Element) };
  return drawSource(source, {
    context: request.context,
    parse,
    draw: (text, context) => draw({ ...request, text, context, screen }),
    partial,
  });
}
