/** The events of a sequence diagram as text draws them: with printable words, at the places of lifelines. */
import type { SequenceEvent } from '../../../shared/model/diagram.js';
import { markOf } from '../cells/appearance.js';
import type { MarkName } from '../cells/glyphs.js';
import { printable } from '../cells/words.js';

/** Participants are given by their places, from the left. */
export type Step =
  | {
      kind: 'message';
      from: number;
      to: number;
      text: string;
      dotted: boolean;
      head?: MarkName;
      tail?: MarkName;
      creates: boolean;
      destroys: number[];
    }
  | { kind: 'note'; from: number; to: number; text: string; side: -1 | 0 | 1 }
  | { kind: 'open' | 'divide' | 'close'; text: string }
  | { kind: 'activate'; from: number; by: number };

const SIDES = { left: -1, over: 0, right: 1 } as const;

const titled = (word: string, lines: string[]): string =>
  lines.length ? `${word} [${printable(lines)}]` : word;

export function stepsOf(events: SequenceEvent[], placeOf: (id: string) => number): Step[] {
  /** For each frame or background that is open, whether it is a frame. Text has no backgrounds. */
  const open: boolean[] = [];
  return events.flatMap((event): Step | [] => {
    switch (event.kind) {
      case 'message': {
        const { from, to, lines, line, marks, number } = event.edge;
        return {
          kind: 'message',
          from: placeOf(from),
          to: placeOf(to),
          text: `${number === undefined ? '' : `${number}. `}${printable(lines)}`.trim(),
          dotted: line === 'dotted',
          tail: markOf(marks[0]),
          head: markOf(marks[1]),
          creates: event.creates,
          destroys: event.destroys.map(placeOf),
        };
      }
      case 'note': {
        const { from, to, lines, side } = event;
        return {
          kind: 'note',
          from: placeOf(from),
          to: placeOf(to),
          text: printable(lines),
          side: SIDES[side],
        };
      }
      case 'open':
        open.push(true);
        return { kind: 'open', text: titled(event.frame, event.lines) };
      case 'shade':
        open.push(false);
        return [];
      case 'divide':
        return { kind: 'divide', text: titled(event.word, event.lines) };
      case 'close':
        return open.pop() ? { kind: 'close', text: '' } : [];
      default: {
        const from = placeOf(event.participant);
        // `activate` does not declare its participant.
        return from < 0 ? [] : { kind: 'activate', from, by: event.kind === 'activate' ? 1 : -1 };
      }
    }
  });
}
