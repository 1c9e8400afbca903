/** Changes whole lines of a file, in its own encoding and line endings. All other bytes are copied. */

export interface Edit {
  /** The first line that goes, and the line after the last, counted from 0. */
  start: number;
  end: number;
  lines: string[];
}

const [CR, LF] = [13, 10];

function encode(text: string, encoding: string): Buffer {
  if (encoding === 'utf-8') return Buffer.from(text);
  const isBig = encoding.endsWith('be');
  if (encoding.startsWith('utf-16')) {
    const bytes = Buffer.from(text, 'utf16le');
    return isBig ? bytes.swap16() : bytes;
  }
  if (encoding.startsWith('utf-32')) {
    const bytes = Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)!).buffer);
    return isBig ? bytes.swap32() : bytes;
  }
  // Node writes no legacy encoding, but Markdown and HTML both read a character's number.
  return Buffer.from(text.replace(/\P{ASCII}/gu, (character) => `&#${character.codePointAt(0)};`));
}

/** Where each line starts, after any byte order mark, and what ends it. */
function linesOf(bytes: Buffer, encoding: string): { at: number; ending: string }[] {
  const size = encode('\n', encoding).length;
  const unit = (at: number): number | undefined => {
    if (at + size > bytes.length) return undefined;
    return encoding.endsWith('be') ? bytes.readUIntBE(at, size) : bytes.readUIntLE(at, size);
  };
  const mark = encode('\ufeff', encoding);
  const lines = [{ at: mark.equals(bytes.subarray(0, mark.length)) ? mark.length : 0, ending: '' }];
  for (let at = 0; at < bytes.length; at += size) {
    if (unit(at) !== CR && unit(at) !== LF) continue;
    const ending = unit(at) === LF ? '\n' : unit(at + size) === LF ? '\r\n' : '\r';
    at += (ending.length - 1) * size;
    lines.at(-1)!.ending = ending;
    lines.push({ at: at + size, ending: '' });
  }
  return lines;
}

/** `edits` are in order, and do not overlap. */
export function edited(original: Uint8Array, encoding: string, edits: Edit[]): Buffer {
  const bytes = Buffer.from(original);
  const lines = linesOf(bytes, encoding);
  const offset = (line: number): number => lines[line]?.at ?? bytes.length;
  const parts: Buffer[] = [];
  let copied = 0;
  for (const { start, end, lines: written } of edits) {
    const ending = lines[start]?.ending || lines[0]!.ending || '\n';
    // A file that has no line ending at its end gains none.
    const [before, after] = [start < lines.length ? '' : ending, end < lines.length ? ending : ''];
    parts.push(
      bytes.subarray(copied, offset(start)),
      encode(before + written.join(ending) + after, encoding),
    );
    copied = offset(end);
  }
  return Buffer.concat([...parts, bytes.subarray(copied)]);
}
