import { fault } from '../../common/progress.js';
import { isYes } from './attributes.js';
import type { Labelled, Numbering } from '../model.js';

const LEVEL = /123|arabic|ARABIC|iii|III|roman|ROMAN|abc|ABC|letters|LETTERS/g;
const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});
const LONGEST_FORMAT = 200;

const counter = (): Numbering['counters'][number] => ({ last: 0, next: 1 });

export function noNumbering(): Numbering {
  return { on: false, pre: '', post: ': ', format: '123', increment: 1, counters: [counter()] };
}

function roman(number: number): string {
  const [digit, worth] = ROMAN.find(([, worth]) => worth <= number) ?? [];
  return worth ? digit + roman(number - worth) : '';
}

function letters(number: number): string {
  return number ? letters(Math.floor((number - 1) / 26)) + (10 + ((number - 1) % 26)).toString(36) : '';
}

function spell(number: number, level: string): string {
  if (/123|arabic/i.test(level) || number < 1 || number > 3999) return String(number);
  const text = /^[ir]/i.test(level) ? roman(number) : letters(number);
  return /[a-z]/.test(level) ? text : text.toUpperCase();
}

/** The numbering after one of the `numbering` options. */
export function withOption(numbering: Numbering, name: string, value: string, line: number): Numbering {
  const { format, counters } = numbering;
  const levels = value.match(LEVEL)?.length ?? 0;
  const option = name.slice('numbering.'.length);
  if (!option && /^(?:yes|no|true|false)$/i.test(value)) return { ...numbering, on: isYes(value) };
  if (option === 'pre' || option === 'post') return { ...numbering, [option]: value };
  if (option === 'increment' && /^-?\d{1,6}$/.test(value)) return { ...numbering, increment: +value };
  if (option === 'format' && levels && levels <= counters.length && value.length <= LONGEST_FORMAT)
    return { ...numbering, format: value };
  if (option === 'append' && levels && format.length + value.length <= LONGEST_FORMAT)
    return {
      ...numbering,
      format: format + value,
      counters: [...counters, ...Array.from({ length: levels }, counter)],
    };
  const isKnown = /^(?:increment|format|append|)$/.test(option);
  throw fault(isKnown ? 'languageBadValue' : 'languageAttribute', line, { name, value });
}

/** Gives the next number to a label that should have one and has none yet. */
export function assignNumber(item: Labelled, numbering: Numbering): void {
  const { on, pre, post, format, increment, counters } = numbering;
  const { number: asked = on ? 'yes' : 'no', label } = item.style;
  const isGiven = /\d/.test(asked);
  if (!label || !(isGiven || isYes(asked))) return void delete item.number;
  if (item.number && !isGiven) return;
  const own = counters.at(-1)!;
  own.last = isGiven ? +asked : own.next;
  own.next = own.last + increment;
  // A format with too few levels shows the last ones.
  const shown = counters.slice(-format.match(LEVEL)!.length);
  item.number = { pre, post, text: format.replace(LEVEL, (level) => spell(shown.shift()?.last ?? 0, level)) };
}
