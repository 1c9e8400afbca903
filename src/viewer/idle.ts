import type { Shell } from '../shared/shell.js';
import type { Drawing } from '../shared/types.js';
import { describe } from './outline.js';
import { holdLines } from './overview.js';

/** What a drawing gets without being reached for, once the page is idle. */
export async function finish(shell: Shell, drawing: Drawing): Promise<void> {
  if (shell.drawing !== drawing) return;
  const { width, height } = drawing.svg.getBoundingClientRect();
  holdLines(shell.stage, drawing, Math.min(width / drawing.width, height / drawing.height));
  await describe(shell, drawing);
}
