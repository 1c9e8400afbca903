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
/** Control characters, those that would reorder the rest of a line, and those whose width differs between terminals. */
const CONTROL = /[^\P{Cc}\s]|[\p{Bidi_Control}\p{Cs}\xad\u200b\u2060-\u2064\ufeff]/gu;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u;
/** A line does not break within a word in katakana, or after an opening bracket. */
const BOUND = /[\p{sc=Katakana}ー]\p{sc=Katakana}$|\p{Ps}.$/u;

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

/** Without the characters that would disturb a terminal. */
export const safe = (text: string): string =>
  text
    .replace(CONTROL, '')
    .replace(/[^\S\n]+/g, ' ')
    .replace(/(?<=^|\s)\p{M}+/gu, '')
    .replace(/ ?\n\s*/g, '\n')
    .trim();

/** The lines of a label, safe to print, with `\n` between them. */
export const printable = (lines: string[] = []): string => safe(lines.join('\n'));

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

function fill(parts: string[], limit: number): string[] {
  const lines: string[] = [];
  for (const part of parts) {
    if (lines.length && widthOf(lines.at(-1) + part.trimEnd()) <= limit) lines[lines.length - 1] += part;
    else lines.push(part);
  }
  return lines.map((line) => line.trimEnd());
}

/** Lines of even length. A word is never broken, so it may be wider than `limit`. */
export function wrap(text: string, limit: number): string[] {
  return (text ? text.split('\n') : []).flatMap((line) => {
    if (widthOf(line) <= limit) return line;
    const parts = unbreakable(line);
    let lines = fill(parts, Math.max(limit, widest(parts) - 1));
    for (;;) {
      const narrower = fill(parts, widest(lines) - 1);
      if (narrower.length > lines.length || widest(narrower) >= widest(lines)) return lines;
      lines = narrower;
    }
  });
}
