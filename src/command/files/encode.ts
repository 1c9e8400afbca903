/** Text to bytes, in the encoding of the file that it goes into. */

/** Only for UTF-8, UTF-16 and UTF-32, and for ASCII in any other encoding. */
export function encode(text: string, encoding: string): Buffer {
  const isBig = encoding.endsWith('be');
  if (encoding.startsWith('utf-16')) {
    const bytes = Buffer.from(text, 'utf16le');
    return isBig ? bytes.swap16() : bytes;
  }
  if (encoding.startsWith('utf-32')) {
    const bytes = Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)!).buffer);
    return isBig ? bytes.swap32() : bytes;
  }
  return Buffer.from(text);
}

/** For each character outside ASCII, the bytes of each place where it stands. */
function spellingsIn(bytes: Buffer, encoding: string): Map<string, Buffer[]> {
  const spellings = new Map<string, Buffer[]>();
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  const add = (character: string, from: number, to: number): unknown =>
    spellings.set(character, [...(spellings.get(character) ?? []), bytes.subarray(from, to)]);
  for (let [start, at] = [0, 0]; at <= bytes.length; at++) {
    const [first, second] = decoder.decode(bytes.subarray(at, at + 1), { stream: at < bytes.length });
    if (first === undefined) continue;
    // An invalid sequence is known only at the byte after it, which starts the next character.
    const endsEarly = first === '\ufffd' && (second !== undefined || (at > start && bytes[at]! >= 0xc2));
    if (/\P{ASCII}/u.test(first)) add(first, start, endsEarly ? at : at + 1);
    if (second === '\ufffd') add(second, at, at + 1);
    start = endsEarly && second === undefined ? at : at + 1;
  }
  return spellings;
}

/**
 * Gives a function that encodes `text`, which takes the place of the bytes `old` in `file`. Node writes no
 * legacy encoding, so a character gets the bytes that it had there, or else elsewhere in the file. That also
 * keeps bytes which are not valid UTF-8.
 */
export function encoderFor(file: Buffer, encoding: string): (text: string, old: Buffer) => Buffer {
  const isUtf8 = encoding === 'utf-8';
  let inFile: Map<string, Buffer[]> | undefined;
  return (text, old) => {
    if (isUtf8 ? !text.includes('\ufffd') : encoding.startsWith('utf')) return encode(text, encoding);
    // Its bytes mean different characters after each escape sequence, so they cannot be copied one by one.
    const isModal = encoding === 'iso-2022-jp';
    if (isModal && old.includes(0x1b))
      throw new Error('A line in ISO-2022-JP cannot be changed. Save the file as UTF-8.');
    const spellings = spellingsIn(old, encoding);
    return Buffer.concat(
      Array.from(text, (character) => {
        const known = spellings.get(character);
        if (known) return known.length > 1 ? known.shift()! : known[0]!;
        if (isUtf8 || character < '\x80') return Buffer.from(character);
        const elsewhere = isModal ? undefined : (inFile ??= spellingsIn(file, encoding)).get(character);
        // Markdown, HTML and Mermaid all read a character's number.
        return elsewhere?.[0] ?? Buffer.from(`&#${character.codePointAt(0)};`);
      }),
    );
  };
}
