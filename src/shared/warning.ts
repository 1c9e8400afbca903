/** A warning says that a diagram was drawn, but not wholly as it was written. */
import { fill, type Values } from './translate.js';

export interface Warning {
  /** The kind of warning. Code that treats one kind apart reads this and `values`, never `message`. */
  code: string;
  values: Values;
  /** The line of the cause, counted from 1 in the text that is being drawn. None if the cause has no line. */
  line?: number;
  /** The usual sentence for this code, with the values filled in. It does not name the line. */
  message: string;
}

export type Warn = (warning: Warning) => void;

/** Makes warnings from a table of sentences by code. Each feature has its own table, which loads with it. */
export function warningsFrom<Code extends string>(
  sentences: Record<Code, string>,
): (code: Code, values?: Values, line?: number) => Warning {
  return (code, values = {}, line) => ({ code, values, line, message: fill(sentences[code], values) });
}
