import { OUTLINED, typeOf } from '../shared/diagram-types.js';
import { lazy } from '../shared/async/load.js';
import { lastOfAll } from '../shared/async/queue.js';
import { settings } from '../shared/settings.js';
import type { Shell } from '../shared/shell.js';
import type { Drawing } from '../shared/types.js';
import { describe } from './outline/outline.js';
import { holdLines } from './zoom/thin-lines.js';

const loadNames = lazy(() => import('./names/pinned-names.js'));

/** What each element's outline was last written from: a drawing, and the site's strings. */
const described = new WeakMap<Shell, { drawing: Drawing; wording: string }>();

/** Adds what a drawing needs even if no reader touches it: visible thin lines, the outline and pinned names. */
export async function finish(shell: Shell): Promise<void> {
  await lastOfAll(() => {});
  const { drawing, stage } = shell;
  if (!drawing || !shell.host.isConnected) return;
  const { svg, width, height, type } = drawing;
  holdLines(stage, drawing, Math.min(svg.clientWidth / width, svg.clientHeight / height) * shell.host.zoom);
  if (!typeOf(type).is(OUTLINED)) return stage.querySelector('div.outline')?.remove();

  const wording = JSON.stringify(settings.strings);
  const last = described.get(shell);
  if (last?.drawing === drawing && last.wording === wording && stage.querySelector('div.outline')) return;
  described.set(shell, { drawing, wording });
  await describe(shell, drawing);
  // Only a sequence diagram has asides.
  if ((await drawing.graph()).asides) (await loadNames()).pinNames(shell);
}
