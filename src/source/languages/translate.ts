/** Every translator at once, for code that cannot wait: a Markdown plug-in, or the command. */
import { pageContext } from '../../shared/context.js';
import type { Source } from '../../shared/types.js';
import { translateBlockdiag } from './blockdiag/index.js';
import type { OtherLanguage } from './identify.js';
import { translateMscBlock } from './msc-block/index.js';
import type { Translation, Translator } from './translation.js';

export const TRANSLATORS: Record<OtherLanguage, Translator> = {
  blockdiag: translateBlockdiag,
  'msc-block': translateMscBlock,
};

/** @deprecated Call `TRANSLATORS[language](source, context)`. */
export function translate(
  source: Source,
  language: OtherLanguage,
): Omit<Translation, 'warnings'> & { warnings: string[] } {
  const translation = TRANSLATORS[language](source, pageContext());
  return { ...translation, warnings: translation.warnings.map(({ message }) => message) };
}
