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

/** The PNG with these chunks, in place of any of the browser's own that state a density. */
export async function withChunks(png: Blob, chunks: Bytes[]): Promise<Blob> {
  const bytes = new Uint8Array(await png.arrayBuffer());
  const view = new DataView(bytes.buffer);
  const parts = [bytes.subarray(0, HEADER_LENGTH), ...chunks];
  for (let start = HEADER_LENGTH, end; start < bytes.length; start = end) {
    end = start + view.getUint32(start) + 12;
    const type = String.fromCharCode(...bytes.subarray(start + 4, start + 8));
    if (type !== 'pHYs') parts.push(bytes.subarray(start, end));
  }
  return new Blob(parts, { type: 'image/png' });
}
