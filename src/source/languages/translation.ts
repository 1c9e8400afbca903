import type { Context } from '../../shared/context.js';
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
