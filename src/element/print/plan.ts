/** What one diagram needs in order to be drawn for paper without waiting. */
import { draw, parse, preparePele } from '../../engines/page.js';
import type { Context } from '../../shared/context.js';
import { settings } from '../../shared/settings.js';
import type { Drawing, DrawRequest, Source, Theme } from '../../shared/types.js';
import type { Shell } from '../../shared/shell.js';
import { drawSource } from '../../source/draw.js';

/** Pixels across A4 or Letter, within the usual margins. */
const PAPER_WIDTH = 700;

export interface Picture {
  drawing: Drawing;
  theme: Theme;
}

export interface Plan {
  /** What the plan was made for: the drawing on show, or else the reading of the source. */
  basis: Drawing | Promise<Source>;
  revision: number;
  text?: string;
  /** Draws the Mermaid text with Pele, without waiting. */
  fallback?: { text: string; draw(request: DrawRequest): Drawing };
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

/** The Mermaid text that a source comes to, once it is translated or repaired. */
function mermaidTextOf(source: Source, context: Context): Promise<string> {
  return drawSource(source, { context, parse, draw: (text) => parse(text, context).then(() => text) });
}

/** Warnings are left to the drawing for the screen, which knows the author's lines. */
function requestFor(shell: Shell, text: string): DrawRequest {
  const request = shell.request(text);
  return { ...request, context: { ...request.context, warn() {} } };
}

/**
 * Never rejects: a plan holds whatever could be got. Only a `thorough` one runs Mermaid's layout, which
 * is a long task; the drawing on show comes from its cache. A `frugal` one fetches nothing.
 */
export async function makePlan(shell: Shell, thorough: boolean, frugal: boolean): Promise<Plan> {
  const { drawing } = shell;
  const plan: Plan = { basis: drawing ?? shell.source(), revision: settings.revision };
  try {
    let text = drawing?.text ?? '';
    if (!drawing) {
      const source = await shell.source();
      plan.text = source.text;
      if (!source.text || frugal) return plan;
      text = await mermaidTextOf(source, requestFor(shell, '').context);
    }
    if (drawing?.engine === 'mermaid') {
      const theme = thorough && !drawing.backdrop ? shell.themeIn('light') : shell.theme;
      plan.spare = { theme, drawing: await draw({ ...requestFor(shell, text), theme }) };
      if (frugal || suitsPaper(plan.spare)) return plan;
    }
    const request = requestFor(shell, text);
    const fallback = await preparePele({ ...request, theme: { ...request.theme, scheme: 'light' } });
    plan.fallback = { text, draw: fallback };
  } catch {
    // The diagram reports its own trouble when the reader reaches it.
  }
  return plan;
}

/** The best that can be drawn at once: Mermaid's own if it is light, else Pele's, else Mermaid's in the dark. */
export function pictureFor(shell: Shell, plan: Plan): Picture | undefined {
  // A fold makes a new drawing of the same text, for which the plan still holds.
  const text = shell.drawing?.text ?? plan.fallback?.text ?? '';
  const spare = plan.spare?.drawing.text === text ? plan.spare : undefined;
  if (spare && suitsPaper(spare)) return spare;
  try {
    const theme = shell.themeIn('light');
    const request = { ...requestFor(shell, text), theme, width: () => PAPER_WIDTH };
    const drawing = plan.fallback?.text === text ? plan.fallback.draw(request) : undefined;
    const images = ({ svg }: Drawing): number => svg.querySelectorAll('img, image').length;
    if (drawing && !(spare && images(spare.drawing) > images(drawing))) return { drawing, theme };
  } catch {
    // Pele does not know the type, or the source has an error.
  }
  return spare;
}
