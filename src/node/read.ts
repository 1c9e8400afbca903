import type { Source } from '../shared/types.js';
import { warn } from '../shared/warn.js';
import { languageOf, type Hints } from '../source/languages/identify.js';
import { inAuthorsLines, isRejection, looksDamaged } from '../source/signs.js';

/** Calls `attempt` with Mermaid text: the source, its translation, or its repairs. An error's line is the author's. */
export async function withMermaidText<T>(
  source: Source,
  hints: Hints,
  attempt: (text: string) => Promise<T>,
): Promise<T> {
  const language = languageOf(source.text, hints);
  if (language !== 'mermaid') {
    const [{ translate }, { withTranslation }] = await Promise.all([
      import('../source/languages/translate.js'),
      import('../source/languages/translation.js'),
    ]);
    const translation = translate(source, language);
    for (const warning of translation.warnings) warn(warning);
    return withTranslation(translation, attempt);
  }
  try {
    if (!looksDamaged(source)) return await attempt(source.text);
  } catch (error) {
    if (!isRejection(error)) throw inAuthorsLines(error, source);
  }
  return (await import('../source/repair/with-repairs.js')).withRepairs(source, attempt);
}
