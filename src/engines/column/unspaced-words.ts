/**
 * Pele wraps a label at spaces, and between any two characters of Chinese and Japanese. So it never wraps
 * Thai, except that a kanban card cuts it off mid-syllable, and it breaks katakana inside words. This mend
 * has such labels wrap between their words.
 */
import type { ParsedDiagramModel } from 'pele/lazy';
import { configValue } from '../header.js';
import { replaceText } from '../markup/query.js';
import type { Mend } from '../mend/types.js';
import { changeLabels, withLineBreaks } from './parsed-labels.js';
import { withoutSeams, withWordBreaks } from './words.js';

const KATAKANA_WORD = /[\u30a1-\u30fc]{2}/;
/** Pele's usual width for a label, and for a kanban column. */
const USUAL_WIDTH = 200;
/** For each type, the config key of that width, how much of it is padding, and the size of the font. */
const WRAPPING: Record<string, [key: string, padding: number, fontSize: number]> = {
  flowchart: ['wrappingWidth', 0, 16],
  state: ['wrappingWidth', 0, 16],
  mindmap: ['maxNodeWidth', 0, 16],
  kanban: ['sectionWidth', 36, 14],
};

/** Puts line breaks of ours in the labels that have katakana, at a width in ems. */
export function wrapKatakana(model: ParsedDiagramModel, ems: number): void {
  changeLabels(model, (label) => (KATAKANA_WORD.test(label) ? withLineBreaks(label, 2 * ems) : label));
}

export default {
  name: 'unspaced words',

  model(model, { type, config }) {
    const [key, padding, fontSize] = WRAPPING[type.name] ?? [];
    if (!key) return;
    wrapKatakana(model, ((Number(configValue(config, key)) || USUAL_WIDTH) - padding!) / fontSize!);
    changeLabels(model, (label) => label.replace(/[\u0e00-\u17ff\uff66-\uff9f]+/g, withWordBreaks));
  },

  markup(svg, _, { type }) {
    if (type.name in WRAPPING) replaceText(svg, withoutSeams);
  },
} satisfies Mend;
