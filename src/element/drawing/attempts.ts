import { draw, parse } from '../../engines/page.js';
import type { Drawing, Source } from '../../shared/types.js';
import { drawSource } from '../../source/draw.js';
import { heightLimit } from '../page/height-limit.js';
import { requestForScreen, type Run, type ScreenShell } from './screen-request.js';

/** Draws a source, translated or repaired if it has to be. */
export function attemptDrawing(shell: ScreenShell, source: Source, run: Run): Promise<Drawing> {
  const request = { ...requestForScreen(shell, source.text), ...run };
  const screen = { ...run.screen, height: () => heightLimit(shell.host) };
  return drawSource(source, {
    context: request.context,
    parse,
    draw: (text, context) => draw({ ...request, text, context, screen }),
    partial: shell.host.streaming,
  });
}
