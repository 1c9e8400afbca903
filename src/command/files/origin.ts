/** Tells a file that the command or the element wrote from anyone else's, by its content. */
import { lstatSync, readFileSync } from 'node:fs';
import { sourceOf } from '../../export/file/read-source.js';
import { chunksOf, isPng } from '../../export/png/chunks.js';
import { statOf } from './inputs.js';

/** `none` is a file that is absent or empty, so that writing it loses nothing. */
export type Origin = 'none' | 'ours' | 'other';
export type IsOurs = (bytes: Buffer) => boolean;

/** How files begin that carry no source. Released versions wrote these, so they must always be known. */
const SVG_START =
  /^<\?xml version="1.0" encoding="UTF-8"\?>\r?\n<svg (?:id="[^"]*" )?xmlns="[^"]+" xmlns:xlink="[^"]+" width="[\d.]+" height="[\d.]+" viewBox="0 0 \d+ \d+" role="img"(?: xml:lang="\w+")? font-family="[^"]*"><title>/;
const PNG_CHUNKS = 'pHYs,sBIT,sRGB,IDAT';

function carriesSource(bytes: Buffer): boolean {
  try {
    return sourceOf(bytes) !== undefined;
  } catch {
    // The source is there, though damaged or in a later format.
    return true;
  }
}

/** Our density chunk before Skia's own, and data at a compression level that other encoders do not default to. */
function isOurPng(bytes: Buffer): boolean {
  const first = [...chunksOf(bytes)].slice(0, 4);
  return String(first.map(({ type }) => type)) === PNG_CHUNKS && first[3]!.data[1] === 0x5e;
}

function isGeometry(bytes: Buffer): boolean {
  try {
    const { version, type, width, height, nodes, edges } = JSON.parse(String(bytes));
    return (
      version === 1 &&
      typeof type === 'string' &&
      width >= 0 &&
      height >= 0 &&
      [nodes, edges].every(Array.isArray)
    );
  } catch {
    return false;
  }
}

/** An SVG, a PNG, a PDF or geometry. */
const isOurFile: IsOurs = (bytes) => {
  if (isPng(bytes)) return carriesSource(bytes) || isOurPng(bytes);
  const start = bytes.toString('latin1', 0, 100_000);
  if (start.startsWith('%PDF-'))
    return start.split('\nendobj\n', 1)[0]!.includes('/Creator (mermaid-diagram)');
  if (start.startsWith('{')) return isGeometry(bytes);
  return SVG_START.test(start) || carriesSource(bytes);
};

/** Whether a picture carries this source, whatever its indentation. */
export const isPictureOf =
  (source: string): IsOurs =>
  (bytes) =>
    sourceOf(bytes)?.replace(/\s/g, '') === source.replace(/\s/g, '');

export function originOf(path: string, isOurs = isOurFile): Origin {
  const stat = statOf(path);
  try {
    // A symbolic link that leads nowhere is still somebody's.
    if (!stat) return lstatSync(path) && 'other';
    if (!stat.isFile()) return 'other';
    return !stat.size ? 'none' : isOurs(readFileSync(path)) ? 'ours' : 'other';
  } catch {
    return stat ? 'other' : 'none';
  }
}
