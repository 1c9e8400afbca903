/** Has Pele draw a diagram a second time, more narrowly. */
import { byName, linesIn, replaceText } from '../markup/query.js';
import { peleMarkup, treeOf, withTree, type PeleLayout, type PeleMarkup } from '../pele/markup.js';
import type { FitRequest } from './narrow-layout.js';
import { fontOf, measurerOf } from './redraw/font.js';
import { keepsWords, withoutSeams } from './words.js';

const linesOf = (markup: PeleMarkup): string[] => byName(treeOf(markup), 'text').flatMap(linesIn);

/** The font is `enlarged` by a factor. Undefined if a word would be lost or broken. */
export function drawAgain(
  { header, tools, natural }: FitRequest,
  layout: PeleLayout,
  enlarged = 1,
): PeleMarkup | undefined {
  const fontSize = Math.round(fontOf(natural, tools).size * enlarged);
  const own = { ...tools, fontSize, measurer: measurerOf(natural, tools), padding: 2 };
  let markup = peleMarkup(header, own, layout);
  if (markup.svg.includes('\u200b')) {
    replaceText(treeOf(markup), withoutSeams);
    markup = withTree(markup, treeOf(markup));
  }
  // The model is the natural one, whose labels and members have not been wrapped.
  return keepsWords(linesOf(natural), linesOf(markup))
    ? Object.assign(markup, { model: natural.model })
    : undefined;
}
