import type { DiagramEdge } from '../../../shared/model/diagram.js';
import { markOf } from '../cells/appearance.js';
import { printable, safe } from '../cells/words.js';
import type { Edge, End } from './types.js';

export function edgeOf({ from, to, marks, counts, lines, line, reversed }: DiagramEdge): Edge {
  const ends = [from, to].map((id, i): End => ({
    id,
    mark: markOf(marks[i]),
    count: safe(counts?.[i] ?? ''),
  }));
  const [first, second] = reversed ? ends.reverse() : ends;
  return {
    from: first!,
    to: second!,
    label: printable(lines),
    stroke: line === 'invisible' ? undefined : line,
  };
}
