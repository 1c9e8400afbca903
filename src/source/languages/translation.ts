import { DiagramError } from '../../shared/errors.js';
import type { Source } from '../../shared/types.js';

export interface Translation {
  /** Mermaid text, with no line break at its end. It needs no repairs. */
  text: string;
  /** For each line of `text`, the author's line that it came from, counted from 1. */
  lines: number[];
  /** What was left out, in words for the author. */
  warnings: string[];
}

/** Throws a `DiagramError` with the author's line. */
export type Translator = (source: Source) => Translation;

/**
 * Calls `attempt` with the Mermaid text, and counts the line of an error that it meets as the author
 * does. It returns a promise if `attempt` does.
 */
export function withTranslation<T>({ text, lines }: Translation, attempt: (text: string) => T): T {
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
