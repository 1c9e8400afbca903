import type { Context } from '../shared/context.js';
import { anyOf } from '../shared/text.js';
import type { Source } from '../shared/types.js';

/** Hints of damage that an engine could read as something else without complaint. */
const HINTS = anyOf({
  typeset: /[–—]>|\n *— *\n|%%\{[\w :{]*[‘’“”„]/,
  escapedArrow: /-&gt;/,
  paragraphs: /<\/p>\n<p>|^(?:.*\}%% )?[\w -]*<br/,
  oneLine: /^(?!.*\n).* %%|^(?:.*\}%% )?(?!pie.{0,300}\n)[\w-]+ [^\s;]+ +\S/,
  // A site with plug-ins would load Mermaid for it.
  otherLanguage: /^(?:.*\}%% )?(?:@start|digraph)/,
});

/** Whether a source must be examined before an engine sees it. Cheap, and false for nearly all sound text. */
export function mayBeDamaged({ text }: Source, { settings }: Context): boolean {
  return text.length > settings.limits.characters || HINTS.test(text);
}

/** Whether an unfinished line has a comment after its statement, or a bracket inside a label without quotes. */
export function isWrongAlready(line: string): boolean {
  return /\S *%%|[[({|][^"[\](){}|]{1,300}[[({]/.test(line.replace(/"[^"]*"?|\|[^|[({]*\|/g, '"'));
}
