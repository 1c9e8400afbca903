type Bytes = Uint8Array<ArrayBuffer>;

/** The signature and the IHDR chunk, which must come first. */
const HEADER_LENGTH = 33;
const PIXELS_PER_METRE = 96 / 0.0254;

export function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

function chunk(type: string, data: Uint8Array): Bytes {
  const bytes = new Uint8Array(data.length + 12);
  const view = new DataView(bytes.buffer);
  view.setUint32(0, data.length);
  bytes.set(new TextEncoder().encode(type), 4);
  bytes.set(data, 8);
  view.setUint32(data.length + 8, crc32(bytes.subarray(4, -4)));
  return bytes;
}

/** Uncompressed UTF-8, with no language tag and no translated keyword. */
export function textChunk(keyword: string, text: string): Bytes {
  return chunk('iTXt', new TextEncoder().encode(`${keyword}\0\0\0\0\0${text}`));
}

/** Lets a word processor place a 2x image at the diagram's own size. */
export function densityChunk(scale: number): Bytes {
  const data = new Uint8Array(9).fill(1);
  const view = new DataView(data.buffer);
  for (const offset of [0, 4]) view.setUint32(offset, Math.max(1, Math.round(scale * PIXELS_PER_METRE)));
  return chunk('pHYs', data);
}

export interface Chunk {
  type: string;
  data: Uint8Array;
  /** With its length, type and checksum. */
  bytes: Uint8Array;
  isWhole(): boolean;
}

export const isPng = (file: Uint8Array): boolean => String.fromCharCode(...file.subarray(0, 4)) === '\x89PNG';

/** The chunks after the header. The last may be cut short. */
export function* chunksOf(png: Uint8Array): Generator<Chunk> {
  const view = new DataView(png.buffer, png.byteOffset, png.byteLength);
  for (let start = HEADER_LENGTH; start + 8 <= png.length;) {
    const end = start + view.getUint32(start) + 12;
    const bytes = png.subarray(start, end);
    yield {
      bytes,
      type: String.fromCharCode(...bytes.subarray(4, 8)),
      data: png.subarray(start + 8, end - 4),
      isWhole: () => end <= png.length && crc32(bytes.subarray(4, -4)) === view.getUint32(end - 4),
    };
    start = end;
  }
}

/** The parts of the PNG with these chunks, in place of any of the encoder's own that state a density. */
export function withChunks(png: Uint8Array, chunks: Uint8Array[]): Uint8Array[] {
  const own = [...chunksOf(png)].flatMap(({ type, bytes }) => (type === 'pHYs' ? [] : [bytes]));
  return [png.subarray(0, HEADER_LENGTH), ...chunks, ...own];
}
