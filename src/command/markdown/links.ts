/** The lines that stand for a fence: writing them, and knowing them again. */
import { relative, sep } from 'node:path';
import type { Edit } from './edit.js';
import type { Fence } from './fences.js';

export interface Link {
  /** The picture, or a light one and a dark one. */
  urls: string[];
  alt: string;
  title?: string;
}

/** The link above a fence that an earlier run has put in a `<details>`. */
export interface Earlier {
  line: number;
  /** What stands before the link on its line. */
  lead: string;
  /** Relative to the document. */
  paths: string[];
}

const SUMMARY = '<summary>Diagram source</summary>';
const IMAGE = /^(.*?)!\[(?:\\.|[^\\\]])*\]\((?:<([^>]+)>|([^\s)]+))(?: +".*")?\)\s*$/;
const PICTURE = /^(.*?)<picture>.*\bsrc[sS]et="([^"]+)".*\bsrc="([^"]+)".*<\/picture>\s*$/;
const CONTAINERS = /^(?:[>\s]|[-*+]\s|\d+[.)]\s)*$/;
/** What would end an address in Markdown or in `srcset`, or mean something within one. */
const NOT_IN_URL = /[\s\p{Cc}"#%&'(),:<>?[\\\]`{|}]/gu;

const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
const inMarkdown = (text: string): string => oneLine(text).replace(/[\\[\]<>`*_{}&"|~$]/g, '\\$&');
const inAttribute = (text: string): string =>
  oneLine(text).replace(/[&"<>{}]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export function urlOf(folder: string, path: string): string {
  const escape = (sign: string): string =>
    Buffer.from(sign).toString('hex').toUpperCase().replace(/../g, '%$&');
  const parts = relative(folder, path).split(sep);
  return `${parts[0] === '..' ? '' : './'}${parts.map((part) => part.replace(NOT_IN_URL, escape)).join('/')}`;
}

function pathOf(url: string): string {
  const path = url.replace(/&#(\d{1,6});/g, (_, code) => String.fromCodePoint(code)).replace(/[?#].*/, '');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

function markup({ urls: [light, dark], alt, title }: Link, isMdx: boolean): string {
  if (!dark) return `![${inMarkdown(alt)}](${light}${title ? ` "${inMarkdown(title)}"` : ''})`;
  const source = `<source media="(prefers-color-scheme: dark)" ${isMdx ? 'srcSet' : 'srcset'}="${dark}" />`;
  const image = `<img alt="${inAttribute(alt)}"${title ? ` title="${inAttribute(title)}"` : ''} src="${light}" />`;
  return `<picture>${source}${image}</picture>`;
}

/** A formatter may have changed the blank lines, and an author the summary. */
export function earlierLink(lines: string[], { start }: Fence): Earlier | undefined {
  const above: number[] = [];
  for (let line = start - 1; line >= 0 && above.length < 3; line--)
    if (/[^>\s]/.test(lines[line]!)) above.push(line);
  const isOneLine = lines[above[0]!]?.includes('<details');
  const [line, ...tags] = above.slice(0, isOneLine ? 2 : 3).reverse();
  const opening = tags.map((at) => lines[at]!.replace(/^[>\s]*/, '').trim()).join('');
  if (!/^<details[^>]*>\s*<summary>.*<\/summary>$/.test(opening)) return undefined;
  const [, lead, ...urls] = IMAGE.exec(lines[line!]!) ?? PICTURE.exec(lines[line!]!) ?? [];
  if (lead === undefined || !CONTAINERS.test(lead)) return undefined;
  return { line: line!, lead, paths: urls.filter(Boolean).map(pathOf).reverse() };
}

export function relink({ line, lead }: Earlier, link: Link, isMdx: boolean): Edit[] {
  return [{ start: line, end: line + 1, lines: [lead + markup(link, isMdx)] }];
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
  const closing = [
    ...(unclosed ? [unclosed] : []),
    '',
    '</details>',
    ...(/[^>\s]/.test(lines[end] ?? '') ? [''] : []),
  ];
  // A list's marker moves up to the link.
  if (lead !== indent) opening.push(indent + lines[start]!.slice(lead.length));
  return [
    { start, end: lead === indent ? start : start + 1, lines: opening },
    { start: end, end, lines: closing.map(indented) },
  ];
}
