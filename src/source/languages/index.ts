/** The way in for a page: it fetches the one translator that a source needs. */
import { lazy } from '../../shared/async/load.js';
import type { Host } from '../../shared/shell.js';
import type { Source } from '../../shared/types.js';
import { withLanguage, type OtherLanguage } from './identify.js';
import type { Translator } from './translation.js';

const TRANSLATORS: Record<OtherLanguage, () => Promise<Translator>> = {
  blockdiag: lazy(async () => (await import('./blockdiag/index.js')).translateBlockdiag),
  'msc-block': lazy(async () => (await import('./msc-block/index.js')).translateMscBlock),
};

export const loadTranslator = (language: OtherLanguage): Promise<Translator> => TRANSLATORS[language]();

/** An element's source, with its `language` set if it is not Mermaid. */
export function withHostLanguage(source: Source, host: Host): Source {
  return withLanguage(source, {
    // The property says `mermaid` also when nobody has set it.
    language: host.language === 'mermaid' ? host.getAttribute('language') : host.language,
    path: host.source == null ? host.src : null,
  });
}
