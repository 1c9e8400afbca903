import type { Context } from '../../shared/context.js';
import { DiagramError } from '../../shared/errors.js';
import type { Source } from '../../shared/types.js';
import type { Warning } from '../../shared/warning.js';

export interface Translation {
  /** Mermaid text, with no line break at its end. It needs no repairs. */
  text: string;
  /** For each line of `text`, the author's line that it came from, counted from 1. */
  lines: number[];
  /** What was left out, with the author's lines. */
  warnings: Warning[];
}

/** Throws a `DiagramError` with the author's line. */
export type Translator = (source: Source, context: Context) => Translation;

/**
 * Calls `attempt` with the Mermaid text, and counts the line of an error that it meets as the author
 * does. It returns a promise if `attempt` does.
 * @deprecated Call `drawSource()` or `drawSourceSync()`.
 */
export function withTranslation<T>(
  { text, lines }: Pick<Translation, 'text' | 'lines'>,
  attempt: (text: string) => T,
): T {
  const fail = (error: unknown): never => {
    if (!(error instanceof DiagramError && error.line)) throw error;
    throw new DiagramError(error.code, error.message, lines[error.line - 1] ?? lines.at(-1));
  };
  try {
    const result = attempt(text);
    return result instanceof Promise ? (result.catch(fail) as T) : result;
  } catch (error) {
    return fail(error);
  }
}
