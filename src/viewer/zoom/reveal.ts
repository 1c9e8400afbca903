import { make } from '../dom/make.js';
import { HOME, sameView, type Box } from './geometry.js';
import { ENLARGED } from './label-sizes.js';
import type { Viewport } from './viewport.js';

/** Milliseconds. */
const FLIGHT = 420;

/** Brings a box of the drawing into sight at a readable size. Unless `centre` is set, moves only if it must. */
export async function reveal(viewport: Viewport, box: Box, centre = false): Promise<void> {
  const { view, isReadable } = viewport;
  if (!isReadable) viewport.makeRoom();
  const { size, fittedScale, fittedLabel } = viewport;
  const fits = Math.min(size.width / box.width, size.height / box.height) * 0.9;
  const wanted = isReadable ? view.zoom : Math.max(1 / fittedScale, ENLARGED / fittedLabel);
  const zoom = Math.max(Math.min(1, view.zoom), Math.min(wanted, fits / fittedScale));
  const scale = fittedScale * zoom;
  const isInside =
    Math.abs(view.x + box.x * scale) + (box.width * scale) / 2 <= size.width / 2 + 1 &&
    Math.abs(view.y + box.y * scale) + (box.height * scale) / 2 <= size.height / 2 + 1;
  if (zoom !== view.zoom || !isInside || (centre && zoom > 1)) {
    const middle = viewport.middle();
    const centred = { zoom, x: middle.x - box.x * scale, y: middle.y - box.y * scale };
    const arrival = viewport.glide(zoom > 1 ? centred : HOME, FLIGHT);
    const goal = viewport.view;
    await arrival;
    if (!sameView(goal, viewport.view)) return;
  }
  // A stage may be taller than the window, or scroll.
  const marker = viewport.stage.appendChild(make('i', { class: 'marker' }));
  viewport.cover(marker, box);
  marker.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  marker.remove();
}
