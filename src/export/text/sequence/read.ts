/** A sequence diagram as a list of what happens, from top to bottom. */
import type { SequenceModel } from 'pele/lazy';
import type { Mark } from '../cells/glyphs.js';
import { literal } from '../cells/words.js';

/** `from` and `to` are the participants' places, from the left. */
export type Step =
  | {
      kind: 'message';
      from: number;
      to: number;
      text: string;
      dotted: boolean;
      head?: Mark;
      tail?: Mark;
      index: number;
    }
  | { kind: 'note'; from: number; to: number; text: string; side: -1 | 0 | 1 }
  | { kind: 'open' | 'divide' | 'close'; text: string }
  | { kind: 'activate'; from: number; by: number };

// The numbers are Mermaid's, for the kinds of line in a sequence diagram.
const OPENS: Record<number, string> = {
  10: 'loop',
  12: 'alt',
  15: 'opt',
  19: 'par',
  27: 'critical',
  30: 'break',
  32: 'par',
};
const DIVIDES: Record<number, string> = { 13: 'else', 20: 'and', 28: 'option' };
const CLOSES = [11, 14, 16, 21, 29, 31];
const ACTIVATES: Record<number, number> = { 17: 1, 18: -1 };
const DOTTED = [1, 4, 6, 25, 34, 51, 52, 53, 54, 55, 56, 57, 58];
const BOTH_WAYS = [33, 34];
const BACKWARDS = [45, 46, 47, 48, 55, 56, 57, 58];
const HEADS: Record<number, Mark | undefined> = {
  3: 'cross',
  4: 'cross',
  5: undefined,
  6: undefined,
  24: 'open',
  25: 'open',
};
const NOTE_SIDES = [-1, 1, 0] as const;

export function stepsOf({ actors, messages }: SequenceModel, isNumbered: boolean): Step[] {
  const places = new Map([...actors.keys()].map((id, i) => [id, i]));
  let [number, step] = [1, 1];
  return messages.flatMap(({ type = 0, message, placement, ...ends }, index): Step | [] => {
    if (typeof message === 'object') {
      [number, step, isNumbered] = [message.start ?? number, message.step ?? step, message.visible];
      return [];
    }
    const [from, to] = [places.get(ends.from!), places.get(ends.to!)];
    const text = literal(message);
    const word = OPENS[type] ?? DIVIDES[type];
    if (word) return { kind: type in OPENS ? 'open' : 'divide', text: text ? `${word} [${text}]` : word };
    if (CLOSES.includes(type)) return { kind: 'close', text };
    if (from === undefined) return [];
    if (type in ACTIVATES) return { kind: 'activate', from, by: ACTIVATES[type]! };
    if (to === undefined) return [];
    if (placement !== undefined) return { kind: 'note', from, to, text, side: NOTE_SIDES[placement]! };

    const label = isNumbered ? `${Number(number.toFixed(2))}. ${text}`.trim() : text;
    number += step;
    const mark = type in HEADS ? HEADS[type] : 'arrow';
    const [head, tail] = BACKWARDS.includes(type)
      ? [undefined, mark]
      : [mark, BOTH_WAYS.includes(type) ? mark : undefined];
    return { kind: 'message', from, to, text: label, dotted: DOTTED.includes(type), head, tail, index };
  });
}
