/** Tells our text art from other text. It has no place for a mark, so this goes by its lines and words. */
import { stripVTControlCharacters } from 'node:util';

const HAS_LINE = /[─-╿▲►▼◄△▷▽◁◆◇○●◉■×]|[|:#"!*@^+]|[-=.~]{2}|(?:^|\s)[vVAox](?:\s|$)/;
const HAS_BOX_OR_COMMIT = /[┌╭╱╔┏][─═━┄┴╧]|[+.#/][-=~+]{2,}[+.#\\]|^[│| ]*[●◉■*]/m;
/** An arrowhead, a commit, or the name of a git graph's first branch. */
const TELLING_MARK = /[▲►▼◄△▷▽◁●]|^\| +\[.+\]\r?\n\* /;
/** Of the lines below the title. The others are labels of edges. */
const LEAST_SHARE = 0.7;

const wordsIn = (text: string): string[] => text.match(/[\p{L}\p{N}]+/gu) ?? [];

/** Whether `text` is art that an earlier state of the diagram `source` could have given. */
export function isTextArt(text: string, source: string): boolean {
  const art = stripVTControlCharacters(text).replace(/^(?:[^─-╿|+\n]+\n)+\r?\n/, '');
  const lines = art.split('\n').filter((line) => line.trim());
  const drawn = lines.filter((line) => HAS_LINE.test(line));
  if (!HAS_BOX_OR_COMMIT.test(art) || drawn.length < lines.length * LEAST_SHARE) return false;
  if (drawn.at(-1) !== lines.at(-1)) return false;
  // A table, or a sketch in ASCII, has boxes too.
  const known = new Set(wordsIn(source));
  const words = wordsIn(art);
  return TELLING_MARK.test(art) || words.filter((word) => known.has(word)).length * 2 >= words.length;
}
