/** Finds the link that an earlier `--in-place` wrote for each fence, whatever the author has put around it since. */
import { dirname, resolve } from 'node:path';
import { isPictureName } from '../files/names.js';
import { originOf, type Origin } from '../files/origin.js';
import type { Document } from './document.js';
import type { Fence } from './fences.js';
import { imagesIn, pathOf, type Image } from './images.js';
import { SUMMARY, type EarlierLink } from './links.js';

/** What an earlier run has left for a fence that is in a `<details>`. */
export interface Earlier {
  link?: EarlierLink;
  /** The line before which a link goes, if there is none. */
  detailsLine: number;
}

const HIDES_TEXT = ['fence', 'code_block', 'comment'];
const HEADING = /^[> \t]*#+ /m;

/** The document with its code and comments blanked out, so that every offset stays. */
function visibleText({ lines, blocks }: Document): string {
  const visible = [...lines];
  for (const { type, map } of blocks) {
    if (!HIDES_TEXT.includes(type)) continue;
    for (let line = map![0]; line < map![1]; line++) visible[line] = ' '.repeat(lines[line]!.length);
  }
  return visible.join('\n');
}

/** `takesAnyFile` also accepts a file that is not ours, directly above a `<details>` of the author's. */
export function findEarlier(
  document: Document,
  stem: string,
  takesAnyFile: boolean,
): (Earlier | undefined)[] {
  const { input, lines, fences } = document;
  const text = visibleText(document);
  if (!text.includes('<details')) return [];
  const offsets = [0];
  for (const line of lines) offsets.push(offsets.at(-1)! + line.length + 1);
  const lineOf = (offset: number): number => offsets.findIndex((start) => start > offset) - 1;
  const unclaimed = new Set(imagesIn(text));
  const fileOf = ({ urls }: Image): string => resolve(dirname(input.path), pathOf(urls[0]!));
  const origin = (image: Image): Origin => originOf(fileOf(image));
  const hasOurName = (image: Image): boolean =>
    isPictureName(fileOf(image), stem) && origin(image) !== 'other';
  const between = (from: number, to: number): Image[] =>
    [...unclaimed].filter((image) => image.from >= from && image.to <= to);

  function claim(image: Image | undefined): EarlierLink | undefined {
    if (!image) return undefined;
    unclaimed.delete(image);
    const [start, end] = [lineOf(image.from), lineOf(image.to) + 1];
    const written = lines.slice(start, end).join('\n');
    const [from, to] = [image.from - offsets[start]!, image.to - offsets[start]!];
    const [before, markup, after] = [written.slice(0, from), written.slice(from, to), written.slice(to)];
    return { start, end, before, markup, after, urls: image.urls };
  }

  function above(fence: Fence, index: number): Earlier | undefined {
    const [floor, top] = [offsets[fences[index - 1]?.end ?? 0]!, offsets[fence.start]!];
    const opening = /<details\b(?![^]*<\/?details\b)/.exec(text.slice(floor, top));
    if (!opening) return undefined;
    const details = floor + opening.index;
    const hasOurSummary = text.slice(details, top).includes(SUMMARY);
    const nearestFirst = between(floor, top).reverse();
    /** With no words between it and the `<details>`, and none between the summary and the fence. */
    const adjoins = ({ to }: Image): boolean =>
      to <= details &&
      !/[\p{L}\p{N}]/u.test(text.slice(to, top).replace(/<summary[^]*<\/summary>|<[^<>]*>|\{.*\}/g, ''));
    const sharesSection = ({ to }: Image): boolean => !HEADING.test(text.slice(to, details));
    const link = claim(
      nearestFirst.find((image) => adjoins(image) && origin(image) !== 'other') ??
        nearestFirst.find(hasOurName) ??
        nearestFirst.find((image) => hasOurSummary && sharesSection(image) && origin(image) === 'ours') ??
        nearestFirst.find((image) => adjoins(image) && (hasOurSummary || takesAnyFile)),
    );
    return link || hasOurSummary ? { link, detailsLine: lineOf(details) } : undefined;
  }

  // Only when every fence has taken the link above it is a link below known to be free.
  return fences.map(above).map((earlier, index) => {
    if (!earlier || earlier.link) return earlier;
    const below = between(offsets[fences[index]!.end]!, offsets[fences[index + 1]?.start ?? lines.length]!);
    return { ...earlier, link: claim(below.find(hasOurName)) };
  });
}
