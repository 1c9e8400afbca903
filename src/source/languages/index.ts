/** The way in for a page: it fetches the one translator that a source needs. */
import { lazy } from '../../shared/async/load.js';
import { pageContext } from '../../shared/context.js';
import type { Host } from '../../shared/shell.js';
import type { Source } from '../../shared/types.js';
import { warnOnConsole } from '../../shared/warning.js';
import { withLanguage, type OtherLanguage } from './identify.js';
import { withTranslation, type Translator } from './translation.js';

const TRANSLATORS: Record<OtherLanguage, () => Promise<Translator>> = {
  blockdiag: lazy(async () => (await import('./blockdiag/index.js')).translateBlockdiag),
  'msc-block': lazy(async () => (await import('./msc-block/index.js')).translateMscBlock),
};

export const loadTranslator = (language: OtherLanguage): Promise<Translator> => TRANSLATORS[language]();

/** An element's source, with its `language` set if it is not Mermaid. */
export async function withHostLanguage(written: Source, host: Host): Promise<Source> {
  const source = withLanguage(written, {
    // The property says `mermaid` also when nobody has set it.
    language: host.language === 'mermaid' ? host.getAttribute('language') : host.language,
    path: host.source == null ? host.src : null,
  });
  if (!source.language) return source;
  const translate = await loadTranslator(source.language);
  const translated = <T>(attempt: (text: string) => T, quiet: boolean): T => {
    const translation = translate(source, pageContext());
    if (!quiet) translation.warnings.forEach((warning) => warnOnConsole(warning));
    return withTranslation(translation, attempt);
  };
  return { ...source, translated };
}
