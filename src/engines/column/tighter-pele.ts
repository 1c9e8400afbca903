/** Lays a diagram out for its column, where shrinking alone would leave the labels too small. No DOM. */
import type { RenderOptions } from 'pele/core';
import type { Work } from '../../shared/async/slices.js';
import { mergeConfig } from '../header.js';
import { peleMarkup, type PeleMarkup } from '../pele/markup.js';
import type { FitRequest } from './narrow-layout.js';
import { medianLabelSize } from './label-size.js';
import { wordMeasurer } from './measurer.js';
import { PASSABLE, READABLE, shownSize, TURNING_WIDTH } from './readable.js';
import { runsAcross, setDirection, turnDown } from './rearrange.js';
import { tighterLayouts, type Layout } from './tighten.js';
import { countTowers, keepsWords, labelsIn, withoutSeams } from './words.js';

/** A layout must gain this much to be worth its wrapped lines, if it leaves the labels too small anyway. */
const WORTHWHILE = 1.1;
/** Past this much markup, trying layouts would take long, and none would make the diagram readable. */
const LARGEST = 150_000;
const SPACING = /"(?:\w+Spacing|\w+Margin|padding|width|wrappingWidth)":\d/;

const directionOf = ({ model }: PeleMarkup): string | undefined =>
  (model as { direction?: string }).direction;

/** A layout with one more change to the model, made first. */
const after = (change: NonNullable<Layout['adjust']>, layout: Layout): Layout => ({
  ...layout,
  adjust: (model) => (change(model), layout.adjust?.(model)),
});

/** `natural` is what `peleMarkup` gives with no layout. It is returned if nothing does better. */
export default function* tighterPele({ header, tools, natural, column: room }: FitRequest): Work<PeleMarkup> {
  const reflow = room.reflow && !room.keepDirection;
  const measurer =
    tools.measurer ??
    wordMeasurer({ ...tools, fontFamily: natural.look?.font ?? tools.fontFamily } as RenderOptions);
  const layOut = ({ fontSize, ...layout }: Layout): PeleMarkup =>
    peleMarkup(header, { ...tools, measurer, ...(fontSize && { fontSize, padding: 2 }) }, layout);
  const sizeOf = (markup: PeleMarkup): number => shownSize(markup, medianLabelSize(markup.svg), room);
  const words = labelsIn(natural.svg);
  const setsSpacing = SPACING.test(JSON.stringify(mergeConfig(tools.config, header.config)));
  const readableWidth = (room.width * medianLabelSize(natural.svg)) / READABLE;
  const tighter = (direction?: string): Layout[] =>
    natural.svg.length > LARGEST ? [] : tighterLayouts(header, direction, readableWidth, setsSpacing);

  let first = natural;
  let layouts = tighter(directionOf(natural));
  if (reflow && natural.width > room.width) {
    // Pele turns the types that have no direction of their own.
    const turns = directionOf(natural) === undefined ? { maxWidth: room.width, autoDirection: true } : {};
    yield;
    const down = layOut(after(turnDown, turns));
    const downwards = tighter('TB').map((layout) =>
      after(turnDown, { ...layout, autoDirection: !!turns.autoDirection }),
    );
    const isNarrower = down.width < natural.width && keepsWords(words, labelsIn(down.svg));
    if (isNarrower && (room.width < TURNING_WIDTH || sizeOf(down) > sizeOf(natural))) {
      [first, layouts] = [down, [...downwards, ...layouts]];
    } else if (directionOf(natural) && !runsAcross(directionOf(natural))) {
      // A broad tree is narrower on its side.
      const across = (model: object): unknown => setDirection(model, 'LR');
      layouts.push(...[{}, ...tighter('LR')].map((layout) => after(across, { ...layout, isHarsh: true })));
    } else layouts.push(...downwards);
  }

  const mostTowers = countTowers(words) + Math.floor(words.length / 8);
  const tried = [{ markup: first, size: sizeOf(first), isHarsh: false }];
  for (const layout of layouts) {
    if (tried.some(({ size }) => size >= (layout.isHarsh ? PASSABLE : READABLE))) continue;
    yield;
    const markup = layOut(layout);
    const size = sizeOf(markup);
    if (size <= tried.at(-1)!.size) continue;
    const labels = labelsIn(withoutSeams(markup.svg));
    if (keepsWords(words, labels) && countTowers(labels) <= mostTowers)
      tried.push({ markup, size, isHarsh: !!layout.isHarsh });
  }
  const gentle = tried.filter(({ isHarsh }) => !isHarsh);
  const best = Math.max(...gentle.map(({ size }) => size));
  const { markup } =
    tried.find(({ size }) => size >= READABLE) ??
    tried.find(({ size }) => size >= PASSABLE) ??
    gentle.find(({ size }) => size * WORTHWHILE >= best)!;
  return markup === natural ? natural : { ...markup, svg: withoutSeams(markup.svg) };
}
