/** How far apart the lifelines stand. */
import { widest, wrap } from '../cells/words.js';
import type { Step } from './steps.js';

/** The columns between a lifeline and the label of a message to itself. */
export const LOOP = 5;

/** The lines of a message or a note, wrapped to the columns that its lifelines have between them. */
export const linesOf = (text: string, limit: number, least: number): string[] =>
  wrap(text, Math.max(limit, least));

/** `heads` is how far each participant's box reaches to the left and to the right. */
export function columnsOf(heads: [number, number][], steps: Step[], least: number): number[] {
  const gaps = heads.slice(1).map(([left], i) => heads[i]![1] + left + (least > 12 ? 3 : 2));
  const needs: [from: number, to: number, need: (has: number) => number][] = [];
  for (const step of steps) {
    if (step.kind !== 'message' && step.kind !== 'note') continue;
    const [from, to] = [Math.min(step.from, step.to), Math.max(step.from, step.to)];
    const plus = (extra: number) => (has: number) => widest(linesOf(step.text, has - extra, least)) + extra;
    if (step.kind === 'message')
      needs.push(from === to ? [from, to + 1, plus(LOOP + 2)] : [from, to, plus(4)]);
    else if (step.side) needs.push(step.side < 0 ? [from - 1, from, plus(8)] : [to, to + 1, plus(8)]);
    else if (from < to) needs.push([from, to, plus(0)]);
    else {
      const half = (widest(wrap(step.text, least)) >> 1) + 4;
      needs.push([from - 1, from, () => half], [from, from + 1, () => half]);
    }
  }
  for (const [from, to, need] of needs.sort((a, b) => a[1] - a[0] - (b[1] - b[0]))) {
    if (from < 0 || to > gaps.length) continue;
    const has = gaps.slice(from, to).reduce((sum, gap) => sum + gap);
    for (let lack = need(has) - has, i = 0; i < lack; i++) gaps[from + (i % (to - from))]!++;
  }
  let x = 0;
  return [x, ...gaps.map((gap) => (x += gap))];
}
