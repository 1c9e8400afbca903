/** Writes the lines that take the place of a fence, or go around it. */
import { relative, sep } from 'node:path';
import type { Edit } from '../files/edit.js';
import { isBlank, type Fence } from './fences.js';

export interface Link {
  /** The picture, or a light one and a dark one. */
  urls: string[];
  alt: string;
  title?: string;
}

/** A link that is already in the document. */
export interface EarlierLink {
  /** Its first line, and the line after its last, counted from 0. */
  start: number;
  end: number;
  /** Those lines, in three parts. */
  before: string;
  markup: string;
  after: string;
  /** As written: one address, or a light one and a dark one. */
  urls: string[];
}

export const SUMMARY = '<summary>Diagram source</summary>';
/** What would end an address in Markdown or in `srcset`, or mean something within one. */
const NOT_IN_URL = /[\s\p{Cc}"#%&'(),:<>?[\\\]`{|}]/gu;

const escaped = (text: string): string => text.replace(/[^\w\s]/g, '\\$&');
const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
const inMarkdown = (text: string): string => oneLine(text).replace(/[\\[\]<>`*_{}&"|~$]/g, '\\$&');
const inAttribute = (text: string): string =>
  oneLine(text).replace(/[&"<>{}]/g, (character) => `&#${character.charCodeAt(0)};`);

export function urlOf(folder: string, path: string): string {
  const escape = (character: string): string =>
    Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&');
  const parts = relative(folder, path).split(sep);
  return `${parts[0] === '..' ? '' : './'}${parts.map((part) => part.replace(NOT_IN_URL, escape)).join('/')}`;
}

function markup({ urls: [light, dark], alt, title }: Link, isMdx: boolean): string {
  if (!dark) return `![${inMarkdown(alt)}](${light}${title ? ` "${inMarkdown(title)}"` : ''})`;
  const source = `<source media="(prefers-color-scheme: dark)" ${isMdx ? 'srcSet' : 'srcset'}="${dark}" />`;
  const image = `<img alt="${inAttribute(alt)}"${title ? ` title="${inAttribute(title)}"` : ''} src="${light}" />`;
  return `<picture>${source}${image}</picture>`;
}

/** With `keepsWords`, only the addresses change, where the link's form allows that. */
export function relink(earlier: EarlierLink, link: Link, keepsWords: boolean, isMdx: boolean): Edit[] {
  const { start, end, before, after, urls } = earlier;
  const readdressed = (text: string): string =>
    urls.reduce(
      (done, url, i) =>
        done.replace(
          new RegExp(`(?<=(?:[(=]\\s*|\\(<|=["']))${escaped(url)}`, 'g'),
          () => link.urls[i] ?? url,
        ),
      text,
    );
  const keepsForm = keepsWords && urls.length === link.urls.length && earlier.markup.includes(urls[0]!);
  const written = keepsForm ? readdressed(earlier.markup) : markup(link, isMdx);
  // The picture may be inside a link to itself.
  return [{ start, end, lines: (readdressed(before) + written + readdressed(after)).split('\n') }];
}

/** Puts a link back above the `<details>` that opens on line `start`. */
export function restoreLink(start: number, lines: string[], link: Link, isMdx: boolean): Edit[] {
  const [lead] = /^(?:[>\s]|[-*+]\s|\d+[.)]\s)*/.exec(lines[start]!)!;
  const indent = lead.replace(/[^>\s]/g, ' ');
  const gap = indent.trimEnd();
  const written = [lead + markup(link, isMdx), gap, indent + lines[start]!.slice(lead.length)];
  return [{ start, end: start + 1, lines: isBlank(lines[start - 1]) ? written : [gap, ...written] }];
}

export function replaceFence(fence: Fence, link: Link, isMdx: boolean): Edit[] {
  const { start, end, lead, indent, joins } = fence;
  const gap = (isNeeded: boolean): string[] => (isNeeded ? [indent.trimEnd()] : []);
  return [{ start, end, lines: [...gap(joins.above), lead + markup(link, isMdx), ...gap(joins.below)] }];
}

/** Puts the link above the fence, and the fence in a `<details>`. */
export function wrapFence(fence: Fence, lines: string[], link: Link, isMdx: boolean): Edit[] {
  const { start, end, lead, indent, unclosed, joins } = fence;
  const indented = (text: string): string => (indent + text).trimEnd();
  const opening = [...(joins.above ? [indented('')] : []), lead + markup(link, isMdx)];
  opening.push(...['', '<details>', SUMMARY, ''].map(indented));
  // HTML runs on to the next blank line.
  const closing = [...(unclosed ? [unclosed] : []), '', '</details>', ...(isBlank(lines[end]) ? [] : [''])];
  // A list's marker moves up to the link.
  if (lead !== indent) opening.push(indent + lines[start]!.slice(lead.length));
  return [
    { start, end: lead === indent ? start : start + 1, lines: opening },
    { start: end, end, lines: closing.map(indented) },
  ];
}
