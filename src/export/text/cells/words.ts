/** Labels as plain lines, and how many columns of a terminal they take. */
import { eastAsianWidth } from 'get-east-asian-width';

const FLAG = /\p{RI}{2}/u;
const PICTOGRAPH = /\p{ExtPict}[\p{M}\p{EMod}\u{e0020}-\u{e007f}]*/u;
const WITH_MARKS = /[^](?:\p{M}|\u200c|\u200d)*/u;
/** `Intl.Segmenter` is slower, and Firefox has it only from version 125. */
const CHARACTER = new RegExp(
  `${FLAG.source}|${PICTOGRAPH.source}(?:\u200d${PICTOGRAPH.source})*|${WITH_MARKS.source}`,
  'gu',
);
const EMOJI = /\p{EPres}|\ufe0f/u;
/** Besides orders to a terminal, what would reorder the rest of a line, or has no width that terminals agree on. */
const CONTROL = /[^\P{Cc}\s]|[\p{Bidi_Control}\p{Cs}\xad\u200b\u2060-\u2064\ufeff]/gu;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u;
/** A line does not break within a word in katakana, or after an opening bracket. */
const BOUND = /[\p{sc=Katakana}ー]\p{sc=Katakana}$|\p{Ps}.$/u;

const LINE_BREAK = /<\/?(?:br|p|div|li|tr|h[1-6r]|center)\b[^<>]*>|\\n/gi;
const TAG =
  /<\/?(?:a|b|big|code|del|em|font|i|img|ins|kbd|mark|ol|pre|s|small|span|strike|strong|su[bp]|table|t[dh]|tbody|thead|tt|u|ul)(?=[\s/>])[^<>]*>/gi;
const ICON = /\bfa[bklrs]?:fa-[\w-]+/g;
const EMPHASIS = /(?<![\p{L}\p{N}\\])(\*{1,3}|_{1,3})(?=\S)([^]{1,500}?)(?<=\S)\1(?![\p{L}\p{N}])/gu;
/** The second form is how Mermaid's parsers hold `#35;` and `#quot;`. */
const ENTITY = /&#?(\w+);|ﬂ°°?(\w+)¶ß/g;
const NAMED: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' };

export const charactersOf = (text: string): string[] => text.match(CHARACTER) ?? [];

export function characterWidth(character: string): number {
  if (character.length === 1 && character < '\u0300') return 1;
  if (EMOJI.test(character)) return 2;
  return eastAsianWidth(character.codePointAt(0)!) + (character.slice(1).match(/\p{Mc}/gu)?.length ?? 0);
}

export const widthOf = (text: string): number =>
  charactersOf(text).reduce((sum, character) => sum + characterWidth(character), 0);

export const widest = (lines: string[]): number =>
  lines.reduce((most, line) => Math.max(most, widthOf(line)), 0);

function decoded(whole: string, html?: string, own?: string): string {
  const name = html ?? own!;
  if (Object.hasOwn(NAMED, name)) return NAMED[name]!;
  const code = Number(name.replace(/^x/i, '0x'));
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : own ? `#${own};` : whole;
}

/** Text that has no markup, made safe to print. */
export const safe = (text: string): string =>
  text
    .replace(CONTROL, '')
    .replace(/[^\S\n]+/g, ' ')
    .replace(/(?<=^|\s)\p{M}+/gu, '')
    .replace(/ ?\n\s*/g, '\n')
    .trim();

/** A label of a type in which a tag is only text, unless it breaks the line. */
export const literal = (label = ''): string =>
  safe(label.replace(/<\/?br\s*\/?>/gi, '\n').replace(ENTITY, decoded));

/** A label as it reads, with `\n` where its author broke a line. */
export function plain(label = '', type?: string): string {
  let text = label.replace(LINE_BREAK, '\n').replace(TAG, '').replace(ICON, '');
  if (type === 'markdown') text = text.replace(EMPHASIS, '$2').replace(EMPHASIS, '$2');
  return safe(text.replace(ENTITY, decoded));
}

/** The picture says what a label reads, and `text` only where its lines break. TeX reads better than its symbols. */
export function asDrawn(text: string, drawn = text): string {
  const [a, b] = [text, safe(drawn)].map((label) => label.replace(/\s/g, ''));
  return a === b || text.includes('$$') ? text : safe(drawn);
}

/** The stretches that stay on one line. Each keeps the space that follows it. */
function unbreakable(line: string): string[] {
  const parts = [''];
  for (const character of charactersOf(line)) {
    const last = parts.at(-1)!;
    const mayBreak = last && UNSPACED.test(character) && !BOUND.test(last.slice(-2) + character);
    if (last.endsWith(' ') || mayBreak) parts.push(character);
    else parts[parts.length - 1] += character;
  }
  return parts;
}

function fill(parts: string[], room: number): string[] {
  const lines: string[] = [];
  for (const part of parts) {
    if (lines.length && widthOf(lines.at(-1) + part.trimEnd()) <= room) lines[lines.length - 1] += part;
    else lines.push(part);
  }
  return lines.map((line) => line.trimEnd());
}

/** Lines of even length. A word is never broken, so it may be wider than `room`. */
export function wrap(text: string, room: number): string[] {
  return (text ? text.split('\n') : []).flatMap((line) => {
    if (widthOf(line) <= room) return line;
    const parts = unbreakable(line);
    let lines = fill(parts, Math.max(room, widest(parts) - 1));
    for (;;) {
      const narrower = fill(parts, widest(lines) - 1);
      if (narrower.length > lines.length || widest(narrower) >= widest(lines)) return lines;
      lines = narrower;
    }
  });
}
