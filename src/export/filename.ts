import { t } from './strings.js';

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

/** The name that was asked for, or else one from the first of `titles` that has a word in it. */
export function filenameFor(extension: string, titles: (string | null | undefined)[], asked = ''): string {
  const names = [
    asked.replace(/\.(png|svg)$/i, ''),
    ...titles.map((title) => slug(title ?? '')),
    t('exportFilename'),
  ];
  return `${names.map(safe).find(Boolean) ?? 'diagram'}.${extension}`;
}
