/** The way in for a page: it fetches the one translator that a source needs. */
import { lazy } from '../../shared/async/load.js';
import type { Host } from '../../shared/shell.js';
import type { Source } from '../../shared/types.js';
import { warn } from '../../shared/warn.js';
import { languageOf, type OtherLanguage } from './identify.js';
import { withTranslation, type Translator } from './translation.js';

const TRANSLATORS: Record<OtherLanguage, () => Promise<Translator>> = {
  blockdiag: lazy(async () => (await import('./blockdiag/index.js')).translateBlockdiag),
  'msc-block': lazy(async () => (await import('./msc-block/index.js')).translateMscBlock),
};

/** An element's source, with its language and its way to Mermaid if it is in another. */
export async function withLanguage(source: Source, host: Host): Promise<Source> {
  const language = languageOf(source.text, {
    // The property says `mermaid` also when nobody has set it.
    language: host.language === 'mermaid' ? host.getAttribute('language') : host.language,
    path: host.source == null ? host.src : null,
  });
  if (language === 'mermaid') return source;
  const translate = await TRANSLATORS[language]();
  // Translated for each drawing, as a change of limits may change the outcome.
  const translated = <T>(attempt: (text: string) => T, quiet: boolean): T => {
    const translation = translate(source);
    if (!quiet) translation.warnings.forEach((warning) => warn(warning));
    return withTranslation(translation, attempt);
  };
  return { ...source, language, translated };
}
