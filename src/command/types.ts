import type { Warning } from '../node/types.js';
import type { Input } from './files/inputs.js';
import type { Writer } from './files/write.js';
import type { DrawingOptions, Options } from './options/drawing.js';
import type { Flags } from './options/flags.js';
import type { Report } from './report.js';

/** What the inputs of one run share. */
export interface Run {
  flags: Flags;
  drawing: DrawingOptions;
  report: Report;
  writer: Writer;
  /** Waits until fewer than `--jobs` diagrams are under way. */
  inTurn<T>(work: () => Promise<T>): Promise<T>;
  /** Called with each file that an input's pictures were made from. */
  dependsOn(input: Input, path: string): void;
}

export interface Diagram {
  input: Input;
  text: string;
  /** The line of the input on which the text starts. */
  firstLine: number;
  options: Options;
  /** Told of each warning, besides the user. */
  onWarning?(warning: Warning): void;
}
