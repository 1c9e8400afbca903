/** The font of one of Pele's drawings. */
import type { RenderOptions, TextMeasurer } from 'pele/core';
import { numbersIn } from '../../markup/query.js';
import { styleOf } from '../../markup/tag.js';
import { treeOf, type PeleMarkup, type PeleTools } from '../../pele/markup.js';
import { wordMeasurer } from '../measurer.js';
import type { Font } from './label.js';

/** In ems, near to Arial's. The first pattern that matches a character gives its width. */
const WIDTHS: [RegExp, number][] = [
  [/[\p{M}\p{Cf}]/u, 0],
  [/[ijl'|]/, 0.23],
  [/[ !(),./:;I[\]frt-]/, 0.3],
  [/[mwMW%@]/, 0.85],
  [/\p{Lu}/u, 0.69],
  [/[^\0-\u2e7f]/u, 1],
];
const [USUAL_WIDTH, BOLD_FACTOR] = [0.56, 1.08];

/** For a site's build, which has no canvas. Pele then estimates widths too. */
const estimator: TextMeasurer = {
  width(text, size, isBold) {
    let ems = 0;
    for (const character of text) ems += WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? USUAL_WIDTH;
    return ems * size * (isBold ? BOLD_FACTOR : 1);
  },
};

const measurers = new WeakMap<PeleTools, TextMeasurer | undefined>();

/** All layouts of one diagram share it, so that no word is measured twice. Undefined where there is no canvas. */
export function measurerOf({ ownTheme }: PeleMarkup, tools: PeleTools): TextMeasurer | undefined {
  const fontFamily = ownTheme?.font ?? tools.fontFamily;
  if (!measurers.has(tools))
    measurers.set(tools, tools.measurer ?? wordMeasurer({ ...tools, fontFamily } as RenderOptions));
  return measurers.get(tools);
}

/** The font of the drawing's root, which is that of its title. */
export function fontOf(markup: PeleMarkup, tools: PeleTools): Font {
  return {
    measurer: measurerOf(markup, tools) ?? estimator,
    size: numbersIn(styleOf(treeOf(markup), 'font'))[0]!,
  };
}

/** The font that Pele gives to most labels. */
export const smaller = (font: Font): Font => ({ ...font, size: Math.round(font.size * 0.875) });
