import { settings } from '../../shared/settings.js';
import type { Shell } from '../../shared/shell.js';
import type { DrawRequest } from '../../shared/types.js';
import { parseIds } from '../../steps/ids.js';
import type { Controls } from '../controls/index.js';

/** A shell, with what the reader has done to it so far. */
export interface ScreenShell extends Shell {
  controls: { loaded?: Pick<Controls, 'viewer' | 'folds'> };
}

/** What belongs to one run of the draw controller. */
export type Run = Required<Pick<DrawRequest, 'signal' | 'screen'>>;

/** What to ask an engine for, to get the diagram as this reader should see it now. */
export function requestForScreen(shell: ScreenShell, text: string): DrawRequest {
  const { reflow, keepDirection, folded, fit } = shell.host;
  const { viewer, folds } = shell.controls.loaded ?? {};
  // In fullscreen, and where the drawing scrolls, the author's arrangement can be read as it is.
  const hasSpace = fit === 'scroll' || !!viewer?.fullscreen;
  return {
    ...shell.request(text),
    reflow,
    keepDirection: keepDirection || !!settings.keepDirection || (hasSpace && !reflow),
    folded: folds ? folds.idsFor(text) : parseIds(folded),
  };
}
