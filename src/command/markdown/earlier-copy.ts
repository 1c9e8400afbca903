/** Tells an earlier copy of a document, below `--out-dir`, from another document of the same name. */
import { dirname, resolve } from 'node:path';
import { decode } from '../../source/file/decode.js';
import { statOf } from '../files/inputs.js';
import { isPictureName, withoutExtension } from '../files/names.js';
import { originOf, type IsOurs } from '../files/origin.js';
import { isTextArt } from '../files/text-art.js';
import type { Document } from './document.js';
import { isBlank } from './fences.js';
import { imagesIn, pathOf } from './images.js';

const TEXT_FENCE = /(`{3,})text\n([^]*?)\n[> \t]*\1$/gm;
const DIAGRAM_FENCE = /(?:```|~~~|:::) *\{?\.?mermaid/i;

/** The text without what the command put in place of fences, and whether any of that is certainly ours. */
function withoutDiagrams(text: string, path: string, source: string): [rest: string, hasOurs: boolean] {
  let hasOurs = false;
  for (const { from, to, urls } of imagesIn(text).reverse()) {
    const picture = resolve(dirname(path), pathOf(urls[0]!));
    const origin = isPictureName(picture, withoutExtension(path)) ? originOf(picture) : 'other';
    if (origin !== 'other') text = text.slice(0, from) + text.slice(to);
    hasOurs ||= origin === 'ours';
  }
  const rest = text.replace(TEXT_FENCE, (fence, _, art: string) =>
    isTextArt(art.replace(/^[> \t]+/gm, ''), source) ? '' : fence,
  );
  return [rest, hasOurs || rest !== text];
}

export function isCopyOf({ input, content, lines }: Document, path: string): IsOurs {
  return (bytes) => {
    const text = decode(bytes, content.encoding).text.replace(/\r\n?/g, '\n');
    const [rest, hasOurs] = withoutDiagrams(text, path, content.text);
    const known = new Set(lines);
    const prose = rest.split('\n').filter((line) => !isBlank(line.replace(/[-*+]\s|\d+[.)]\s/g, '')));
    const lost = prose.filter((line) => !known.has(line));
    if (!lost.length) return true;
    // A document that has the source of a diagram is somebody's original.
    if (DIAGRAM_FENCE.test(rest)) return hasOurs && !rest.includes('<details');
    const isOlder = statOf(path)!.mtimeMs <= (statOf(input.path)?.mtimeMs ?? Infinity);
    return hasOurs || (isOlder && lost.length * 2 < prose.length);
  };
}
