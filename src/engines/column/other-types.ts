/** The types that have no narrow layout of ours get Pele's, which is given the width that it may take. */
import type { Work } from '../../shared/async/slices.js';
import { mergeConfig } from '../header.js';
import type { PeleLayout, PeleMarkup } from '../pele/markup.js';
import { drawAgain } from './draw-again.js';
import { labelSizeOf, sizeIn } from './label-size.js';
import { isBetter, mayRearrange, mayTurn, PASSABLE } from './readable.js';
import type { FitRequest } from './narrow-layout.js';
import { openSeams } from './parsed-labels.js';
import { READABLE, TURNING_WIDTH } from './cramped.js';

const SETS_SPACING = /"(?:\w+Spacing|\w+Margin|padding|width|wrappingWidth)":\d/;
/** Past this much markup no layout would make a diagram readable, and each would take long. */
const LARGEST = 150_000;
/** Pele's padding is fixed, so a larger font is a tighter box once the drawing is scaled down. */
const ENLARGED = 1.25;
/** Given a width, Pele stacks the parts of these types, and only tightens the others. */
const STACKED_BY_PELE = ['c4', 'kanban'];
/** A C4 diagram of this width has one element a row. With more, Pele leaves too little space for the labels between them. */
const ONE_ELEMENT = 400;

type Attempt = [layout: PeleLayout, enlarged?: number];

/** From the nearest to the author's layout to the farthest. */
function attemptsFor({ header, natural, column }: FitRequest): Attempt[] {
  const { name } = header.type;
  const width = (column.width * labelSizeOf(natural)) / READABLE;
  if (STACKED_BY_PELE.includes(name)) {
    if (!mayRearrange(column) || sizeIn(natural, column) >= PASSABLE) return [];
    return [[{ maxWidth: name === 'c4' ? Math.min(width, ONE_ELEMENT) : width }]];
  }
  const tighter: Attempt[] = [
    [{ maxWidth: width }],
    [{ maxWidth: width * ENLARGED, adjust: openSeams }, ENLARGED],
  ];
  const turned = { maxWidth: Math.min(width, TURNING_WIDTH - 1), autoDirection: true, adjust: openSeams };
  return mayTurn(column) ? [...tighter, [turned]] : tighter;
}

export default function* narrowByPele(request: FitRequest): Work<PeleMarkup> {
  const { header, tools, natural, column } = request;
  if (natural.svg.length > LARGEST) return natural;
  let best = natural;

  if (column.reflow && column.width < TURNING_WIDTH) {
    const turned = drawAgain(request, { maxWidth: column.width, autoDirection: true });
    if (turned && turned.width < natural.width) best = turned;
  }
  // Pele's narrow layouts overrule the spacing that an author has set.
  if (
    sizeIn(best, column) >= READABLE ||
    SETS_SPACING.test(JSON.stringify(mergeConfig(tools.config, header.config)))
  )
    return best;

  for (const [layout, enlarged] of attemptsFor(request)) {
    yield;
    const markup = drawAgain(request, layout, enlarged);
    if (markup && isBetter(sizeIn(markup, column), sizeIn(best, column))) best = markup;
    if (sizeIn(best, column) >= PASSABLE) break;
  }
  return best;
}
