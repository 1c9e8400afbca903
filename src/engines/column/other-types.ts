/** The types that have no narrow layout of ours get Pele's, which is given the width that it may take. */
import type { Work } from '../../shared/async/slices.js';
import { mergeConfig } from '../header.js';
import { treeOf, type PeleLayout, type PeleMarkup } from '../pele/markup.js';
import { drawAgain } from './draw-again.js';
import { medianLabelSize } from './label-size.js';
import type { FitRequest } from './narrow-layout.js';
import { openSeams } from './parsed-labels.js';
import { isBetter, mayTurn, PASSABLE, READABLE, shownSize, TURNING_WIDTH } from './readable.js';

const SETS_SPACING = /"(?:\w+Spacing|\w+Margin|padding|width|wrappingWidth)":\d/;
/** Past this much markup no layout would make a diagram readable, and each would take long. */
const LARGEST = 150_000;
/** Pele's padding is fixed, so a larger font is a tighter box once the drawing is scaled down. */
const ENLARGED = 1.25;

export default function* narrowByPele(request: FitRequest): Work<PeleMarkup> {
  const { header, tools, natural, column } = request;
  if (natural.svg.length > LARGEST) return natural;
  const sizeOf = (markup: PeleMarkup): number => shownSize(markup, medianLabelSize(treeOf(markup)), column);
  const readableWidth = (column.width * medianLabelSize(treeOf(natural))) / READABLE;
  let best = natural;

  if (column.reflow && column.width < TURNING_WIDTH) {
    const turned = drawAgain(request, { maxWidth: column.width, autoDirection: true });
    if (turned && turned.width < natural.width) best = turned;
  }
  // Pele's narrow layouts overrule the spacing that an author has set.
  if (sizeOf(best) >= READABLE || SETS_SPACING.test(JSON.stringify(mergeConfig(tools.config, header.config))))
    return best;

  const config = { mindmap: { maxNodeWidth: 130 } };
  const layouts: [PeleLayout, enlarged: number][] = [
    [{ maxWidth: readableWidth }, 1],
    [{ maxWidth: readableWidth * ENLARGED, config, adjust: openSeams }, ENLARGED],
  ];
  if (mayTurn(column))
    layouts.push([
      { maxWidth: Math.min(readableWidth, TURNING_WIDTH - 1), autoDirection: true, adjust: openSeams },
      1,
    ]);
  for (const [layout, enlarged] of layouts) {
    yield;
    const markup = drawAgain(request, layout, enlarged);
    if (markup && isBetter(sizeOf(markup), sizeOf(best))) best = markup;
    if (sizeOf(best) >= PASSABLE) break;
  }
  return best;
}
