import { DiagramError } from '../shared/errors.js';
import { settings } from '../shared/settings.js';
import type { Source } from '../shared/types.js';

/**
 * Damage that an engine could read as something else without complaint: a typeset arrow or divider, an
 * escaped arrow, curled quotes in a directive, paragraph markup, or statements on the keyword's line.
 * Also another language, for which a site with plug-ins would load Mermaid.
 */
const SIGNS =
  /[–—]>|\n *— *\n|-&gt;|%%\{[\w :{]*[‘’“”„]|<\/p>\n<p>|^(?!.*\n).* %%|^(?:.*\}%% )?(?:[\w -]*<br|@start|digraph|(?!pie.{0,300}\n)[\w-]+ [^\s;]+ +\S)/;

/** Whether a source needs a closer look before an engine sees it. Cheap, and false for nearly all sound text. */
export function looksDamaged({ text }: Source): boolean {
  return text.length > settings.limits.characters || SIGNS.test(text);
}

/** Whether an engine refused the text itself, so that other text might do. */
export function isRejection(error: unknown): error is DiagramError {
  return error instanceof DiagramError && (error.code === 'syntax' || error.code === 'unsupported');
}

/** An engine's error, with its line counted as the author counts it. */
export function inAuthorsLines(error: unknown, { firstLine }: Source): unknown {
  return error instanceof DiagramError && error.line
    ? new DiagramError(error.code, error.message, error.line + firstLine - 1)
    : error;
}
