/** Every translator at once, for code that cannot wait: a Markdown plug-in, or the command. */
import { translateBlockdiag } from './blockdiag/index.js';
import type { OtherLanguage } from './identify.js';
import { translateMscBlock } from './msc-block/index.js';
import type { Translator } from './translation.js';

export const TRANSLATORS: Record<OtherLanguage, Translator> = {
  blockdiag: translateBlockdiag,
  'msc-block': translateMscBlock,
};
