/**
 * The narrow layout of a timeline or a user journey. Each keeps running across if closer columns make it
 * readable. Otherwise it runs down, in the form that Pele has for that. In a column that is too wide for
 * turning, a timeline continues on further rows.
 */
import type { JourneyModel, TimelineModel } from 'pele/lazy';
import type { Work } from '../../../shared/async/slices.js';
import { byClass, byName, linesIn, replaceText, setAttributes } from '../../markup/query.js';
import { plainLabel } from '../../model/labels.js';
import { peleMarkup, treeOf, withTree, type PeleLayout, type PeleMarkup } from '../../pele/markup.js';
import type { FitRequest, NarrowLayout } from '../narrow-layout.js';
import { withLineBreaks } from '../parsed-labels.js';
import { mayTurn, PASSABLE } from '../readable.js';
import { shownSize } from '../label-size.js';
import { READABLE, TURNING_WIDTH } from '../cramped.js';
import { fontOf, smaller } from '../redraw/font.js';
import { keepsWords, withoutSeams, withSeams, withWordBreaks } from '../words.js';
import { inRows } from './timeline-rows.js';

/** Pele's columns have a fixed width. In a font this much larger, one still holds about two words. */
const MOST_ENLARGED = 1.6;
/** Pele cuts a word that is wider than its box. The drawing is then tried this many times as wide. */
const WIDENINGS = [1, READABLE / PASSABLE, 1.5];
/** Pele breaks katakana inside words, so we break it first: after this many half-width characters. */
const KATAKANA_LINE = { across: 14, down: 26 };

/** Rewrites the texts of either model, and returns them. */
function changeTexts(model: object, change: (text: string) => string): string[] {
  const { periods = [], tasks = [] } = model as Partial<
    Pick<TimelineModel, 'periods'> & Pick<JourneyModel, 'tasks'>
  >;
  return [
    ...periods.flatMap((period) => [
      (period.text = change(period.text)),
      ...(period.events = period.events.map(change)),
    ]),
    ...tasks.map((task) => (task.task = change(task.task))),
  ];
}

/** Whether a drawing has cut a word of the texts that it was drawn from. */
function cutsWords(markup: PeleMarkup, texts: string[]): boolean {
  const drawn = byName(treeOf(markup), 'text').flatMap(linesIn);
  // A plain label has lost the chances to break that we put into the text.
  const written = texts.map((text) => plainLabel(text.replaceAll('\u200b', ' ')).label);
  return !keepsWords([...drawn, ...written], drawn);
}

/** Undefined if a word would be cut, unless it `mayCut`. */
function redraw(
  { header, tools, natural }: FitRequest,
  layout: PeleLayout,
  fontSize: number,
  mayCut = false,
): PeleMarkup | undefined {
  const line = KATAKANA_LINE[layout.autoDirection ? 'down' : 'across'];
  let written: string[] = [];
  const adjust = (model: object): void => {
    written = changeTexts(model, (text) =>
      withWordBreaks(withSeams(/\p{sc=Katakana}/u.test(text) ? withLineBreaks(text, line) : text)),
    );
  };
  const markup = peleMarkup(header, { ...tools, fontSize, padding: 2 }, { ...layout, adjust });
  const tree = treeOf(markup);
  if (!mayCut && cutsWords(markup, written)) return undefined;
  replaceText(tree, withoutSeams);
  // In a journey that runs down, Pele measures each step's name in the smaller font and draws it in the larger.
  const { size } = smaller(fontOf(markup, tools));
  for (const name of byClass(tree, 'label')) setAttributes(name, { 'font-size': size });
  return withTree({ ...markup, model: natural.model }, tree);
}

function* runningDown(request: FitRequest, width: number, fontSize: number): Work<PeleMarkup | undefined> {
  const { natural } = request;
  // Pele turns a diagram only for a width under its breakpoint.
  const layoutFor = (widening: number): PeleLayout => ({
    maxWidth: Math.min(width * widening, TURNING_WIDTH - 1),
    autoDirection: true,
  });
  // A word that the author's layout cuts too is not worth making all the others too small to read.
  const isCutAnyway = cutsWords(natural, changeTexts(natural.model, (text) => text).map(withWordBreaks));
  for (const widening of isCutAnyway ? WIDENINGS.slice(0, -1) : WIDENINGS) {
    yield;
    const down = redraw(request, layoutFor(widening), fontSize);
    if (down) return down;
  }
  return isCutAnyway ? redraw(request, layoutFor(1), fontSize, true) : undefined;
}

const narrowTimeline: NarrowLayout = function* (request) {
  const { tools, natural, column } = request;
  const font = fontOf(natural, tools);
  /** The size on screen of the events or the steps, which say the most and have the smaller font. */
  const sizeOf = (markup?: PeleMarkup): number =>
    markup ? shownSize(markup, smaller(fontOf(markup, tools)).size, column) : 0;
  const runsDown = (natural.model as TimelineModel).direction === 'TD';
  const mustTurn = column.reflow && column.width < TURNING_WIDTH;
  let best = natural;

  const enlarged = Math.min(READABLE / sizeOf(natural), MOST_ENLARGED);
  const mayHelp = sizeOf(natural) * enlarged >= PASSABLE || !mayTurn(column);
  if (!runsDown && !mustTurn && mayHelp) {
    yield;
    const closer = redraw(request, {}, Math.ceil(font.size * enlarged));
    if (sizeOf(closer) > sizeOf(best)) best = closer!;
    if (sizeOf(best) >= PASSABLE) return best;
  }
  const readableWidth = Math.floor((column.width * smaller(font).size) / READABLE);
  let other: PeleMarkup | undefined;
  if (runsDown || mayTurn(column)) other = yield* runningDown(request, readableWidth, font.size);
  else if (natural.type === 'timeline' && !column.keepDirection)
    other = inRows(redraw(request, {}, font.size) ?? natural, readableWidth, font);
  return sizeOf(other) > sizeOf(best) ? other! : best;
};

export default narrowTimeline;
