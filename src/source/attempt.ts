import { awaited, type Work } from '../shared/async/slices.js';
import type { Context } from '../shared/context.js';
import { DiagramError } from '../shared/errors.js';
import type { Warning } from '../shared/warning.js';

/** What the caller does with Mermaid text. Both functions throw a `DiagramError` whose line is counted in `text`. */
export interface Attempt<T> {
  /** Its `warn` receives the author's lines, with `firstLine` counted in. */
  context: Context;
  /** Only parses. It is called for each repair that is tried, and never for text that `draw` accepts. */
  parse(text: string, context: Context): unknown;
  /** The warnings that it gives to this `context` are passed on only if it succeeds. */
  draw(text: string, context: Context): T | Promise<T>;
  /** The text is still arriving, so its last line may be incomplete. */
  partial?: boolean;
}

/** Mermaid text that was made from a source. */
export interface MermaidText {
  text: string;
  /** The author's number for a line of `text`. */
  authorsLine(line: number): number;
  /** What the author is told about how it was made. */
  warnings: Warning[];
}

/** Whether an engine refused the text itself, so that other text might do. */
export function isRejection(error: unknown): error is DiagramError {
  return error instanceof DiagramError && (error.code === 'syntax' || error.code === 'unsupported');
}

export function inAuthorsLines(error: unknown, { authorsLine }: Pick<MermaidText, 'authorsLine'>): unknown {
  return error instanceof DiagramError && error.line
    ? new DiagramError(error.code, error.message, authorsLine(error.line))
    : error;
}

/** Draws one text. Its errors and warnings come out with the author's lines. */
export function* drawText<T>(made: MermaidText, { context, draw }: Attempt<T>): Work<T> {
  let held: Warning[] | undefined = [...made.warnings];
  // A drawing may also warn later, when it is recoloured or exported.
  const warn = (warning: Warning): void => {
    const placed = { ...warning, line: warning.line && made.authorsLine(warning.line) };
    if (held) held.push(placed);
    else context.warn(placed);
  };
  let drawing: T;
  try {
    drawing = yield* awaited(draw(made.text, { ...context, warn }));
  } catch (error) {
    throw inAuthorsLines(error, made);
  }
  for (const warning of held) context.warn(warning);
  held = undefined;
  return drawing;
}
