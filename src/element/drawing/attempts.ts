import { draw } from '../../engines/index.js';
import { lazy } from '../../shared/async/load.js';
import type { Drawing, DrawRequest, Source } from '../../shared/types.js';
import { inAuthorsLines, isRejection, looksDamaged } from '../../source/signs.js';
import { heightLimit } from '../page/height-limit.js';

const loadRepairs = lazy(() => import('../../source/repair/with-repairs.js'));

/** Draws a source, translated or repaired if it has to be. `partial` says that the text is still arriving. */
export async function attemptDrawing(
  source: Source,
  request: DrawRequest,
  partial: boolean,
): Promise<Drawing> {
  const screen = request.screen && { ...request.screen, height: () => heightLimit(request.owner as Element) };
  let rejection: unknown;
  const attempt = (text: string): Promise<Drawing> =>
    rejection && text === source.text ? Promise.reject(rejection) : draw({ ...request, text, screen });

  if (source.translated) return source.translated(attempt, partial);
  if (!looksDamaged(source)) {
    try {
      return await attempt(source.text);
    } catch (error) {
      if (!isRejection(error)) throw inAuthorsLines(error, source);
      rejection = error;
    }
  }
  return (await loadRepairs()).withRepairs(source, attempt, partial);
}
