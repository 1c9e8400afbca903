/** Tells when a drawing that is on show can stay. */
import type { Drawing, DrawRequest } from '../shared/types.js';

/** What each drawing was made from, and the columns that it is known to be right for. */
const origins = new WeakMap<Drawing, { key: string; widths: Set<number> }>();

/** All that a layout depends on in a request, other than its text, font and width. `own` is what the engine adds. */
export function conditionsOf(request: DrawRequest, own: unknown): string {
  const { engine, reflow, keepDirection, folded, context } = request;
  return JSON.stringify([engine, reflow, !!keepDirection, folded, context.settings.revision, own]);
}

export const widthsOf = (drawing: Drawing): Set<number> => origins.get(drawing)!.widths;

/** The drawing on show if it was made under the same key, so that the reader's view of it stays; or else a new one. */
export function reuseShown(request: DrawRequest, width: number, key: string, make: () => Drawing): Drawing {
  const shown = request.screen?.shown;
  const drawing = shown && origins.get(shown)?.key === key ? shown : make();
  if (drawing !== shown) origins.set(drawing, { key, widths: new Set() });
  widthsOf(drawing).add(width);
  return drawing;
}
