import type { Drawing, DrawRequest } from '../../shared/types.js';
import type { Header } from '../header.js';
import { drawWithPele } from '../pele/index.js';

/** Milliseconds. A Mermaid that comes sooner, as from the cache, shows with no other drawing before it. */
const PATIENCE = 300;

/** Shows Pele's drawing if Mermaid's is slow in coming. `draw` is handed the way to ask whether it has. */
export async function withStandIn(
  header: Header,
  request: DrawRequest,
  draw: (standIn: () => Drawing | undefined) => Promise<Drawing>,
): Promise<Drawing> {
  const { screen } = request;
  let standIn: Drawing | undefined;
  let isOver = false;
  const timer = setTimeout(async () => {
    if (!screen || screen.shown || request.distance?.()) return;
    const drawing = await drawWithPele(header, request).catch(() => undefined);
    if (drawing && !isOver) screen.meanwhile((standIn = drawing));
  }, PATIENCE);
  try {
    return await draw(() => standIn);
  } finally {
    isOver = true;
    clearTimeout(timer);
  }
}
