import type { Source } from './types.js';

/**
 * - `syntax`: the text is not valid Mermaid.
 * - `unsupported`: not a diagram type that is known here.
 * - `damaged`: the page mangled the source beyond repair.
 * - `src`: the file could not be fetched.
 * - `limit`: past one of the configured limits.
 * - `load`: a script could not be fetched.
 * - `blocked`: the page's Content Security Policy forbids what is needed.
 * - `render`: the engine failed on valid text.
 * - `export`: a file could not be made.
 */
export type ErrorCode =
  'syntax' | 'unsupported' | 'damaged' | 'src' | 'limit' | 'load' | 'blocked' | 'render' | 'export';

export interface ErrorInfo {
  /** The kind of fault. */
  code: ErrorCode;
  /** The cause, in words for a reader. */
  message: string;
  /** The line of the author's source, counted from 1. */
  line?: number | undefined;
}

export class DiagramError extends Error implements ErrorInfo {
  /** What could be read of a source that is refused before any engine sees it. */
  source?: Source;

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}

/** What is said about anything that was thrown while drawing. */
export function errorInfo(thrown: unknown): ErrorInfo {
  const { code, message, line } =
    thrown instanceof DiagramError ? thrown : new DiagramError('render', messageOf(thrown));
  return line ? { code, message, line } : { code, message };
}

export function messageOf(error: unknown): string {
  return String((error as Error | undefined)?.message ?? error);
}
