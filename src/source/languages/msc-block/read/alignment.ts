/** Reads alignment attributes and modifiers as rules for a grid. */
import type { Progress } from '../../common/progress.js';
import type { Scanner } from '../../common/scanner.js';
import { layered, type Axis, type Rule, type Side, type Style } from '../model.js';
import { MODIFIER, nextWord, NUMBER, takeName, WORD } from './tokens.js';

const ATTRIBUTE = /^(?:m?(?:left|right|top|bottom)|[xy]?(?:center|middle)|[xy]pos)$/;
/** Blocks, then perhaps an offset, a place on them, and another offset. */
const VALUE =
  /^((?:\+?[\p{L}_][\p{L}\p{M}\p{N}_.]*(?![^+@-]))*)([+-][\d.]+)?(?:@m?([a-z]+|-?[\d.]+)%?([+-][\d.]+)?)?$/u;

const MAJOR: Record<string, [Axis, Side]> = {
  below: ['y', 'after'],
  above: ['y', 'before'],
  rightof: ['x', 'after'],
  leftof: ['x', 'before'],
};

const axisOf = (word: string): Axis => (/^x|left|right|^center/.test(word) ? 'x' : 'y');

/** How far along a block a side or a percentage lies, from 0 to 100. */
function placeOf(word: string): number {
  return /\d/.test(word) ? +word : /left|top/.test(word) ? 0 : /right|bottom/.test(word) ? 100 : 50;
}

export const isAlignment = (name: string): boolean => ATTRIBUTE.test(name);

/** Adds one alignment attribute to those of the same list. */
export function align(style: Style, word: string, value: string, line: number, progress: Progress): void {
  if (!value) return;
  const [matched, blocks, offset, place, lastOffset] = VALUE.exec(value.replace(/\s/g, '')) ?? [];
  // What is left is a place in the parent, in pixels or percent.
  if (!matched || !(blocks || place)) return progress.leaveOut(word, line);

  const shift = place ? placeOf(place) - placeOf(word) : 0;
  if (offset || lastOffset || ![0, 100].includes(Math.abs(shift))) progress.leaveOut(word, line);
  const side = shift > 50 ? 'after' : shift < -50 ? 'before' : 'same';
  const names = blocks ? blocks.split('+').filter(Boolean) : ['prev'];
  const axis = axisOf(word);
  const earlier = style[axis]?.written && style[axis];
  // `left=A, right=B` spans from one to the other.
  if (earlier?.side === side) progress.spend(earlier.names.length, line);
  if (earlier?.side === side) style[axis] = { ...earlier, names: [...earlier.names, ...names] };
  else if (!earlier || side !== 'same') style[axis] = { side, names, written: { word, line } };
}

/** Reads modifiers such as `below A+B left`, which stand before a block. */
export function readModifiers(scanner: Scanner, progress: Progress): Style {
  const read: (Rule['written'] & { names: string[] })[] = [];
  while (MODIFIER.test(nextWord(scanner))) {
    const { line } = scanner;
    const word = scanner.take(WORD)!.toLowerCase();
    const names: string[] = [];
    for (let name = takeName(scanner); name !== undefined;) {
      names.push(name);
      name = scanner.take(/\+(?!\s*\d)/y) ? (takeName(scanner) ?? scanner.fail()) : undefined;
    }
    if (scanner.take(NUMBER) ?? scanner.take(/[+-]\s+[\d.]+|\([^()]*\)/y)) progress.leaveOut(word, line);
    read.push({ word, line, names });
  }

  const shared = read.find(({ names }) => names.length)?.names ?? ['prev'];
  const [centred, placed]: [Style, Style] = [{}, {}];
  for (const { names: own, ...written } of read) {
    const names = own.length ? own : shared;
    const [axis, side] = MAJOR[written.word] ?? [axisOf(written.word), 'same'];
    placed[axis] = { side, names, written };
    if (side !== 'same') centred[axis === 'x' ? 'y' : 'x'] = { side: 'same', names, written };
  }
  return layered(centred, placed);
}
