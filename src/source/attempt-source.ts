/**
 * The one way from a source to a drawing: as it is, translated, or repaired. It is written as generators, so
 * that the same code serves a page, which waits for what it loads, and a Markdown plug-in, which cannot wait.
 */
import { awaited, type Work } from '../shared/async/slices.js';
import type { DiagramError } from '../shared/errors.js';
import type { Source } from '../shared/types.js';
import { drawText, isRejection, type Attempt } from './attempt.js';
import { isWrongAlready, mayBeDamaged } from './damage-hints.js';
import type { OtherLanguage } from './languages/identify.js';
import type { Translator } from './languages/translation.js';
import type { drawRepaired } from './repair/draw-repaired.js';

/** The code that only some sources need. */
export interface Loaders {
  repairs(): typeof drawRepaired | Promise<typeof drawRepaired>;
  translator(language: OtherLanguage): Translator | Promise<Translator>;
}

export function* attemptSource<T>(source: Source, attempt: Attempt<T>, load: Loaders): Work<T> {
  const { text, firstLine, language } = source;
  if (language) {
    const translate = yield* awaited(load.translator(language));
    const { text, lines, warnings } = translate(source, attempt.context);
    const authorsLine = (line: number): number => lines[line - 1] ?? lines.at(-1)!;
    return yield* drawText({ text, authorsLine, warnings: attempt.partial ? [] : warnings }, attempt);
  }
  let rejection: DiagramError | undefined;
  if (!mayBeDamaged(source, attempt.context)) {
    try {
      return yield* drawText({ text, authorsLine: (line) => line + firstLine - 1, warnings: [] }, attempt);
    } catch (error) {
      if (!isRejection(error)) throw error;
      const lines = text.split('\n');
      const isInLastLine = error.line === firstLine + lines.length - 1;
      // The rest of that line is still to come, so there may be nothing to repair.
      if (attempt.partial && isInLastLine && !isWrongAlready(lines.at(-1)!)) throw error;
      rejection = error;
    }
  }
  return yield* (yield* awaited(load.repairs()))(source, attempt, rejection);
}
