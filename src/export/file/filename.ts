import { t } from '../strings.js';

/** Bytes of UTF-8. File systems stop at 255, and a browser may add " (1)". */
const LONGEST = 180;
const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

function shortened(name: string): string {
  const { read } = new TextEncoder().encodeInto(name, new Uint8Array(LONGEST));
  return name.slice(0, read);
}

/** Takes out what a file system forbids, and what could disguise the name's ending. */
function safe(name: string): string {
  const plain = name.replace(/[\\/:*?"<>|\p{Cc}\p{Cs}]+/gu, '-').replace(/\p{Bidi_Control}/gu, '');
  return shortened(plain.replace(/^[\s.-]+/, ''))
    .replace(/[\s.-]+$/, '')
    .replace(RESERVED_ON_WINDOWS, '$&_');
}

/** The words of a caption, in any script, joined by hyphens. */
function slug(title: string): string {
  const words = title
    .normalize()
    .toLowerCase()
    .replace(/['’]/g, '')
    .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu);
  return words?.join('-') ?? '';
}

/** Six digits of the FNV-1a hash. */
function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text.trim())) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 8).toString(16).padStart(6, '0');
}

/**
 * The name that was asked for, or else one from the first of `titles` that has a word in it. Failing
 * that, the diagram's `text` tells it from others, and gives it the same name in every format.
 */
export function filenameFor(
  extension: string,
  titles: (string | null | undefined)[],
  asked = '',
  text = '',
): string {
  const names = [asked.replace(/\.(png|svg|txt|json)$/i, ''), ...titles.map((title) => slug(title ?? ''))];
  const untitled = (safe(t('exportFilename')) || 'diagram') + (text && `-${fingerprint(text)}`);
  return `${names.map(safe).find(Boolean) ?? untitled}.${extension}`;
}
