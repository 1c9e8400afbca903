export type Decoded = { text: string; encoding: string; valid: boolean };

const MARKS: [encoding: string, bytes: number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
];

/** A diagram opens with ASCII, so the zeros around its first character give a wide encoding away. */
const ZEROS: Record<string, string | undefined> = {
  x000: 'utf-32le',
  '000x': 'utf-32be',
  x0x0: 'utf-16le',
  '0x0x': 'utf-16be',
};

/** A file's text. Where `valid` is false, U+FFFD stands for the bytes that could not be read. */
export function decode(bytes: Uint8Array, charset?: string): Decoded {
  const own =
    MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte))?.[0] ??
    ZEROS[Array.from(bytes.subarray(0, 4), (byte) => (byte ? 'x' : '0')).join('')];
  if (own) return own.startsWith('utf-32') ? decodeUtf32(bytes, own) : decodeAs(bytes, own);

  const utf8 = decodeAs(bytes, 'utf-8');
  const declared = knownEncoding(charset);
  // Servers declare Latin-1 by default, whatever the file holds; real Latin-1 is all but never valid UTF-8.
  if (!declared || declared.startsWith('utf') || (declared === 'windows-1252' && utf8.valid)) return utf8;
  return decodeAs(bytes, declared);
}

function knownEncoding(label?: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

function decodeAs(bytes: Uint8Array, encoding: string): Decoded {
  const read = (fatal: boolean): string => {
    const decoder = new TextDecoder(encoding, { fatal });
    // Given all at once, some versions of Node read windows-1252 as Latin-1, which has no curled quotes or euro.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  };
  try {
    return { text: read(true), encoding, valid: true };
  } catch {
    return { text: read(false), encoding, valid: false };
  }
}

/** Browsers have no decoder for UTF-32. */
function decodeUtf32(bytes: Uint8Array, encoding: string): Decoded {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  let valid = true;
  for (let at = 0; at < bytes.length; at += 4) {
    const point = at + 4 > bytes.length ? Infinity : view.getUint32(at, encoding === 'utf-32le');
    const isCharacter = point <= 0x10ffff && (point < 0xd800 || point > 0xdfff);
    text += isCharacter ? String.fromCodePoint(point) : '\ufffd';
    valid &&= isCharacter;
  }
  return { text, encoding, valid };
}
