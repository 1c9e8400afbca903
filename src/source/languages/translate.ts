/** Every translator at once, for code that cannot wait: a Markdown plug-in, or the command. */
import type { Source } from '../../shared/types.js';
import { translateBlockdiag } from './blockdiag/index.js';
import type { OtherLanguage } from './identify.js';
import { translateMscBlock } from './msc-block/index.js';
import type { Translation, Translator } from './translation.js';

const TRANSLATORS: Record<OtherLanguage, Translator> = {
  blockdiag: translateBlockdiag,
  'msc-block': translateMscBlock,
};

/** Throws a `DiagramError` with the author's line. */
export function translate(source: Source, language: OtherLanguage): Translation {
  return TRANSLATORS[language](source);
}
