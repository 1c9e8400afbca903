/** Changes whole lines of a file, in its own encoding and line endings. All other bytes are copied. */
import { readFileSync } from 'node:fs';
import { encode, encoderFor } from './encode.js';
import { PADDING, type Content } from './read.js';

export interface Edit {
  /** The first line that goes, and the line after the last, counted from 0. */
  start: number;
  end: number;
  lines: string[];
}

const [CR, LF] = [13, 10];

interface Line {
  at: number;
  ending: string;
}

/** Where each line starts and what ends it, and where the text ends. Byte order marks and padding are no part of a line. */
function linesOf(bytes: Buffer, encoding: string): [lines: Line[], end: number] {
  const size = encode('\n', encoding).length;
  const unit = (at: number): number | undefined => {
    if (at < 0 || at + size > bytes.length) return undefined;
    return encoding.endsWith('be') ? bytes.readUIntBE(at, size) : bytes.readUIntLE(at, size);
  };
  const mark = encode('\ufeff', encoding);
  let [start, end] = [0, bytes.length];
  while (mark.equals(bytes.subarray(start, start + mark.length))) start += mark.length;
  while (PADDING.includes(String.fromCharCode(unit(end - size) ?? LF))) end -= size;
  const lines = [{ at: start, ending: '' }];
  for (let at = 0; at < end; at += size) {
    if (unit(at) !== CR && unit(at) !== LF) continue;
    const ending = unit(at) === LF ? '\n' : unit(at + size) === LF ? '\r\n' : '\r';
    at += (ending.length - 1) * size;
    lines.at(-1)!.ending = ending;
    lines.push({ at: at + size, ending: '' });
  }
  return [lines, end];
}

/** `edits` do not overlap. */
export function edited(original: Uint8Array, encoding: string, edits: Edit[]): Buffer {
  const bytes = Buffer.from(original);
  const [lines, textEnd] = linesOf(bytes, encoding);
  const offset = (line: number): number => lines[line]?.at ?? textEnd;
  const encodeInPlaceOf = encoderFor(bytes, encoding);
  const parts: Buffer[] = [];
  let copied = 0;
  for (const { start, end, lines: written } of [...edits].sort(
    (a, b) => a.start - b.start || a.end - b.end,
  )) {
    const ending = lines[start]?.ending || lines[0]!.ending || '\n';
    // A file that has no line ending at its end gains none.
    const [before, after] = [start < lines.length ? '' : ending, end < lines.length ? ending : ''];
    const text = written.length ? before + written.join(ending) + after : '';
    parts.push(
      bytes.subarray(copied, offset(start)),
      encodeInPlaceOf(text, bytes.subarray(offset(start), offset(end))),
    );
    copied = offset(end);
  }
  return Buffer.concat([...parts, bytes.subarray(copied)]);
}

/** Throws if somebody has saved an input since it was read, since writing it would undo their change. */
export function checkUnchanged(path: string, { bytes }: Content): void {
  if (!readFileSync(path).equals(bytes))
    throw new Error(
      'The file changed while the command was at work, and is left as it is. Run the command again.',
    );
}
