import { editLines, quoted, type Draft } from '../draft.js';

const OPPOSITE: Record<string, string> = { R: 'L', B: 'T', T: 'B', L: 'R' };
const ID = String.raw`\w(?:[\w-]{0,80}\w)?(?:\{group\})?`;
const EDGE = new RegExp(
  String.raw`^(?<from>${ID})(?: ?: ?(?<out>[LRTB]))? ?(?<tail><)?(?:-\[(?<inner>[^\]]*)\]-|-{2,3}|-(?=>))(?<head>>)? ?` +
    String.raw`(?:\|(?<piped>[^|]*)\| ?)?(?:(?<into>[LRTB]) ?: ?)?(?<to>${ID})(?::(?<late>[LRTB]))?(?: ?: ?(?<label>\S.*))?$`,
);

const title = (text: string): string => (/^[\w ]+$/.test(text) ? text : quoted(text));

/** `a:R --> L:b: SQL`, `a --> b`, and titles with punctuation. */
export function completeEdges(draft: Draft): string[] {
  if (draft.type.name !== 'architecture') return draft.lines;
  const edges = draft.lines.map((line) => EDGE.exec(line.trim().replace(/\s+/g, ' '))?.groups);
  const taken = new Set(
    edges.flatMap((e) => (e ? [`${e.from}:${e.out}`, `${e.to}:${e.into ?? e.late}`] : [])),
  );

  return editLines(draft, (line, _, i) => {
    const edge = edges[i];
    if (!edge)
      return line.replace(
        /^(\s*(?:service|group)\s[^[]*\[)([^\]]+)/,
        (_, start, text) => start + title(text),
      );
    const { from, to, tail = '', head = '', inner } = edge;
    const label = edge.label ?? edge.piped;
    if (edge.out && edge.into && !label && /--|\]-/.test(line)) return line;
    // Two labels, of which one would be lost.
    if (label && inner) return line;

    // Two neighbours on one side would be drawn on top of each other.
    const isFree = (side: string): boolean =>
      !taken.has(`${from}:${side}`) && !taken.has(`${to}:${OPPOSITE[side]}`);
    const given = edge.into ?? edge.late;
    const out = edge.out ?? (given ? OPPOSITE[given]! : (Object.keys(OPPOSITE).find(isFree) ?? 'R'));
    const into = given ?? OPPOSITE[out];
    taken.add(`${from}:${out}`).add(`${to}:${into}`);
    const text = label ?? inner;
    return `${from}:${out} ${tail}-${text ? `[${title(text)}]` : ''}-${head} ${into}:${to}`;
  });
}
