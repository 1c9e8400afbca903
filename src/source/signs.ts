import { DiagramError } from '../shared/errors.js';
import { settings } from '../shared/settings.js';
import { anyOf } from '../shared/text.js';
import type { Source } from '../shared/types.js';

/** Damage that an engine could read as something else without complaint. */
const SIGNS = anyOf({
  typeset: /[–—]>|\n *— *\n|%%\{[\w :{]*[‘’“”„]/,
  escapedArrow: /-&gt;/,
  paragraphs: /<\/p>\n<p>|^(?:.*\}%% )?[\w -]*<br/,
  oneLine: /^(?!.*\n).* %%|^(?:.*\}%% )?(?!pie.{0,300}\n)[\w-]+ [^\s;]+ +\S/,
  // A site with plug-ins would load Mermaid for it.
  otherLanguage: /^(?:.*\}%% )?(?:@start|digraph)/,
});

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
