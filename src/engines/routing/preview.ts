import type { Drawing, DrawRequest } from '../../shared/types.js';

/** Milliseconds. A Mermaid that comes sooner, as from the cache, shows with no other drawing before it. */
const PATIENCE = 300;

/** Shows Pele's drawing if Mermaid's is slow in coming. `draw` is handed a function that gives that preview. */
export async function withPreview(
  { screen, distance }: DrawRequest,
  drawPreview: (() => Promise<Drawing>) | false,
  draw: (shown: () => Drawing | undefined) => Promise<Drawing>,
): Promise<Drawing> {
  let preview: Drawing | undefined;
  let isOver = false;
  const timer = setTimeout(async () => {
    if (!drawPreview || !screen || screen.shown || distance?.()) return;
    const drawing = await drawPreview().catch(() => undefined);
    if (drawing && !isOver) screen.meanwhile((preview = drawing));
  }, PATIENCE);
  try {
    return await draw(() => preview);
  } finally {
    isOver = true;
    clearTimeout(timer);
  }
}
