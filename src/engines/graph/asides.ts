import type { Graph, GraphAside } from '../../shared/model/graph.js';
import { lettersOf } from '../../shared/model/letters.js';
import { textOf } from '../../shared/text.js';
import { numbersIn } from '../markup/query.js';
import { all } from './elements.js';

/** Read from attributes, since a hidden drawing cannot be measured. */
function topOf(element: Element): number {
  const shape = element.matches('g') ? element.firstElementChild : element;
  const y = shape?.getAttribute('y') ?? shape?.getAttribute('y1');
  return Number(y ?? numbersIn(shape?.getAttribute('d') ?? '')[1]);
}

/** How far below its message an activation bar may start. */
const BAR_SLACK = 8;

/** Places a sequence diagram's notes, frames and activation bars among its messages. */
export function asidesOf(
  { edges, sequence }: Graph,
  { notes, frames, bars }: Record<'notes' | 'frames' | 'bars', SVGElement[]>,
): GraphAside[] {
  const lines = edges.map(({ elements }) => topOf(elements[0]!));
  // A layout may have broken a word over lines. A frame shows its conditions in brackets.
  const written = (sequence?.events ?? []).flatMap((event) =>
    'label' in event ? [event.label, `[${event.label}]`] : [],
  );
  const unwrapped = new Map(written.map((label) => [lettersOf(label), label]));
  const labelOf = (element: SVGElement): string =>
    all(element, 'text')
      .sort((a, b) => Math.round((topOf(a) - topOf(b)) / 16))
      .map((text) => unwrapped.get(lettersOf(textOf(text))) ?? textOf(text))
      .filter(Boolean)
      .join(' ');
  return [...frames, ...bars, ...notes]
    .map((element) => ({ element, top: topOf(element) - (bars.includes(element) ? BAR_SLACK : 0) }))
    .sort((a, b) => a.top - b.top)
    .map(({ element, top }) => ({
      kind: notes.includes(element) ? 'note' : 'frame',
      label: labelOf(element),
      after: lines.filter((y) => y < top).length,
      elements: [element],
    }));
}
