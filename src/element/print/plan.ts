/** What one diagram needs in order to be drawn for paper without waiting. */
import { draw, prepareStandIn } from '../../engines/index.js';
import { DiagramError } from '../../shared/errors.js';
import { lazy } from '../../shared/async/load.js';
import { settings } from '../../shared/settings.js';
import type { Drawing, DrawRequest, Source, Theme } from '../../shared/types.js';
import type { Shell } from '../../shared/shell.js';

/** Pixels across A4 or Letter, within the usual margins. */
const PAPER_WIDTH = 700;

const loadRepairs = lazy(() => import('../../source/repair/with-repairs.js'));

export interface Picture {
  drawing: Drawing;
  theme: Theme;
}

export interface Plan {
  /** What the plan was made for: the drawing on show, or else the reading of the source. */
  basis: Drawing | Promise<Source>;
  revision: number;
  text?: string;
  standIn?: (request: DrawRequest) => Drawing;
  /** Mermaid's own drawing, untouched by the reader. */
  spare?: Picture;
}

function suitsPaper({ drawing, theme }: Picture): boolean {
  return theme.scheme === 'light' || !!drawing.backdrop;
}

export function isCurrent(plan: Plan | undefined, shell: Shell, thorough = false): boolean {
  return (
    plan?.basis === (shell.drawing ?? shell.source()) &&
    plan.revision === settings.revision &&
    !(thorough && plan.spare && !suitsPaper(plan.spare))
  );
}

async function repairingStandIn(source: Source): Promise<Plan['standIn']> {
  if (source.translated) {
    const text = source.translated(String, true);
    const standIn = await prepareStandIn(text);
    return (request) => standIn({ ...request, text });
  }
  const { withRepairs } = await loadRepairs();
  // Which repairs are needed shows only in drawing. The last text on offer has them all, and so the right keyword.
  let { text } = source;
  try {
    withRepairs(source, (candidate) => {
      text = candidate;
      throw new DiagramError('syntax', '');
    });
  } catch {
    // Every text has been turned down.
  }
  const standIn = await prepareStandIn(text);
  return (request) => withRepairs(source, (text) => standIn({ ...request, text }), true);
}

/**
 * Never rejects: a plan holds whatever could be got. Only a `thorough` one runs Mermaid's layout, which
 * is a long task; the drawing on show comes from its cache. A `frugal` one fetches nothing.
 */
export async function makePlan(shell: Shell, thorough: boolean, frugal: boolean): Promise<Plan> {
  const { drawing } = shell;
  const plan: Plan = { basis: drawing ?? shell.source(), revision: settings.revision };
  try {
    if (!drawing) {
      const source = await shell.source();
      plan.text = source.text;
      if (source.text && !frugal) plan.standIn = await repairingStandIn(source);
      return plan;
    }
    const { text } = drawing;
    if (drawing.engine === 'mermaid') {
      const theme = thorough && !drawing.backdrop ? shell.themeIn('light') : shell.theme;
      plan.spare = { theme, drawing: await draw({ ...shell.request(text), theme }) };
      if (frugal || suitsPaper(plan.spare)) return plan;
    }
    const standIn = await prepareStandIn(text);
    plan.standIn = (request) => standIn({ ...request, text: shell.drawing?.text ?? text });
  } catch {
    // The diagram reports its own trouble when the reader reaches it.
  }
  return plan;
}

/** The best that can be drawn at once: Mermaid's own if it is light, else Pele's, else Mermaid's in the dark. */
export function pictureFor(shell: Shell, plan: Plan): Picture | undefined {
  const spare = plan.basis === shell.drawing ? plan.spare : undefined;
  if (spare && suitsPaper(spare)) return spare;
  try {
    const theme = shell.themeIn('light');
    const request = { ...shell.request(''), theme, width: () => PAPER_WIDTH };
    const drawing = plan.standIn?.(request);
    const images = ({ svg }: Drawing): number => svg.querySelectorAll('img, image').length;
    if (drawing && !(spare && images(spare.drawing) > images(drawing))) return { drawing, theme };
  } catch {
    // Pele does not know the type, or the source has an error.
  }
  return spare;
}
