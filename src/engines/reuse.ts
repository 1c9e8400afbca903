/** Tells when a drawing that is on show can stay. */
import type { Drawing, DrawRequest } from '../shared/types.js';

/** What each drawing was made from, and the columns that it is known to be right for. */
const origins = new WeakMap<Drawing, { key: string; columns: Set<string> }>();

/** All that a layout depends on in a request, other than its text, font and column. `own` is what the engine adds. */
export function conditionsOf(request: DrawRequest, own: unknown): string {
  const { engine, reflow, keepDirection, folded, context } = request;
  return JSON.stringify([engine, reflow && !keepDirection, folded, context.settings.revision, own]);
}

const columnOf = ({ keepDirection }: DrawRequest, width: number): string => `${width} ${!!keepDirection}`;

/** Whether a layout for the request's column has given this drawing before. */
export const wasMadeFor = (drawing: Drawing, request: DrawRequest): boolean =>
  origins.get(drawing)!.columns.has(columnOf(request, request.width()));

/** The drawing on show if it was made under the same key, so that the reader's view of it stays; or else a new one. */
export function reuseShown(request: DrawRequest, width: number, key: string, make: () => Drawing): Drawing {
  const shown = request.screen?.shown;
  const drawing = shown && origins.get(shown)?.key === key ? shown : make();
  if (drawing !== shown) origins.set(drawing, { key, columns: new Set() });
  origins.get(drawing)!.columns.add(columnOf(request, width));
  return drawing;
}
