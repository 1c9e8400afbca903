import { restoreDashes } from './dashes.js';
import { draftOf, editLines, replaceInCode, type Draft } from '../draft.js';
import { straightenQuotes } from './quotes.js';

const differ = (a: string[], b: string[]): boolean => a.some((line, i) => line !== b[i]);

/** Undoes all typesetting, in a source that is known to have been through it. */
export function undoTypesetting(draft: Draft, byWordPress = false): string[] {
  const dashed = draftOf(restoreDashes(draftOf(straightenQuotes(draft)), byWordPress));
  // WordPress reads 2x4 as a product, in an id too.
  return editLines(dashed, (line, code) => replaceInCode(line, code, /(?<=\d)×(?=\d)/g, () => 'x'));
}

/** Curled quotes may be the author's own, but not where the arrows are typeset too. */
export function undoTypesettingIfSeen(draft: Draft): string[] {
  const straight = draftOf(straightenQuotes(draft));
  return differ(restoreDashes(straight), straight.lines) ? undoTypesetting(draft) : draft.lines;
}
