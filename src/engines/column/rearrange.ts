/** Changes to Pele's parsed model that make a diagram narrower and say the same. */
import type { ClassModel, ErModel, FlowchartModel, ParsedDiagramModel, SequenceModel } from 'pele/lazy';
import { widthOf, withSeams } from './words.js';

const LABEL = /^(?:text|label|message|description|title|alias|roleA)$/;
const BETWEEN_WORDS = /(?<=[ \u200b])|(?<=[\u3001-\u9fff])(?=[\u4e00-\u9fff])/;
/** Pele's number for a note that lies over its participants. */
const OVER = 2;

export const runsAcross = (direction?: string): boolean => direction === 'LR' || direction === 'RL';

/** Calls `visit` with every object in a model, once. */
function walk(model: object, visit: (part: Record<string, unknown>) => void): void {
  const parts = new Set<unknown>([model]);
  for (const part of parts) {
    if (!part || typeof part !== 'object') continue;
    for (const child of part instanceof Map ? part.values() : Object.values(part)) parts.add(child);
    visit(part as Record<string, unknown>);
  }
}

export function openSeams(model: ParsedDiagramModel): void {
  walk(model, (part) => {
    for (const [key, value] of part === (model as object) ? [] : Object.entries(part)) {
      if (typeof value === 'string' && LABEL.test(key)) part[key] = withSeams(value);
    }
  });
}

/** A state diagram's direction has only a getter. */
export const setDirection = (part: object, value: string, key = 'direction'): unknown =>
  Object.defineProperty(part, key, { value, configurable: true });

/** Turns all that runs across, groups included, to run down. */
export function turnDown(model: ParsedDiagramModel): void {
  walk(model, (part) => {
    for (const key of ['direction', 'dir'])
      if (runsAcross(part[key] as string)) setDirection(part, 'TB', key);
  });
}

/** Lines of about `length` characters, broken only where `breaks` splits the text. */
function fold(text: string, breaks: RegExp, length: number): string[] {
  const lines = [''];
  for (const piece of text.split(breaks)) {
    if (lines.at(-1)!.trim() && widthOf((lines.at(-1) + piece).trimEnd()) > length) lines.push(piece);
    else lines[lines.length - 1] += piece;
  }
  return lines.map((line) => line.trimEnd());
}

/** A label with more line breaks, unless one could land inside its markup. */
function foldPlain(label: string, length: number): string {
  if (/<(?!br)|[*$`]|\b_/i.test(label)) return label;
  const lines = label.split(/<br ?\/?>|\\?\n|\\n/i);
  return lines.flatMap((line) => fold(line, BETWEEN_WORDS, length)).join('<br>');
}

/** A note on one participant reaches into the gaps on both sides, so it can be wider than Pele would wrap it. */
export function wrapMessages(model: SequenceModel, noteLength: number): void {
  walk(model, (part) => 'wrap' in part && (part.wrap = true));
  for (const note of model.messages) {
    if (note.placement === OVER && note.from === note.to)
      Object.assign(note, { wrap: false, message: foldPlain(String(note.message), noteLength) });
  }
}

/** A group is at least as wide as its title, which Pele never wraps. */
export function foldTitles({ subgraphs }: FlowchartModel, length: number): void {
  for (const group of subgraphs) group.title = foldPlain(group.title, length);
}

/** Pele wraps an attribute's comment only at a width of its own. */
export function foldComments({ entities }: ErModel, length: number): void {
  for (const { attributes } of entities.values()) {
    for (const row of attributes) row.comment = foldPlain(row.comment, length);
  }
}

/** Indents a row that continues the member above it. The first character keeps Pele from trimming the second. */
const CONTINUED = '\u200b\u2003';

/** Pele never wraps a member, so a long one is given to it as several. */
export function foldMembers({ classes }: ClassModel, length: number): void {
  for (const node of classes.values()) {
    for (const list of ['members', 'methods'] as const) {
      node[list] = node[list].flatMap((member) => {
        const details = member.getDisplayDetails();
        const rows = fold(details.displayText, /(?<=, |\((?!\))|\) (?=:))/, length);
        return rows.map((row, i) =>
          Object.assign(Object.create(member) as typeof member, {
            getDisplayDetails: () => ({ ...details, displayText: (i ? CONTINUED : '') + row }),
          }),
        );
      });
    }
  }
}

/**
 * Narrows a flowchart that runs down: parts that nothing joins go one under another, and where a node
 * has many leaves, they take turns at several ranks.
 */
export function restack({ nodes, edges, subgraphs }: FlowchartModel): void {
  const parents = new Map(subgraphs.flatMap(({ id, nodes }) => nodes.map((member) => [member, id] as const)));
  const groups = new Set(subgraphs.map(({ id }) => id));
  const degrees = new Map<string, number>();
  for (const id of edges.flatMap(({ start, end }) => [start, end]))
    degrees.set(id, (degrees.get(id) ?? 0) + 1);

  const fans = new Map<string, typeof edges>();
  for (const edge of edges) {
    const isLeaf = (id: string): boolean => degrees.get(id) === 1 && !groups.has(id);
    const [hub, leaf] = isLeaf(edge.end) ? [`from ${edge.start}`, edge.end] : [`to ${edge.end}`, edge.start];
    const key = `${hub} ${parents.get(leaf)}`;
    if (isLeaf(leaf)) fans.set(key, [...(fans.get(key) ?? []), edge]);
  }
  for (const fan of fans.values()) {
    const ranks = Math.min(3, Math.ceil(fan.length / 2));
    fan.forEach((edge, i) => (edge.length = Math.max(edge.length ?? 1, 1 + (i % ranks))));
  }

  const leaders = new Map<string, string>();
  const partOf = (id: string): string => {
    while (leaders.has(id)) id = leaders.get(id)!;
    return id;
  };
  for (const [a, b] of [...edges.map(({ start, end }) => [start, end] as const), ...parents]) {
    if (partOf(a) !== partOf(b)) leaders.set(partOf(a), partOf(b));
  }
  const outermost = (id: string): string => {
    for (let hops = parents.size; hops-- && parents.has(id);) id = parents.get(id)!;
    return id;
  };
  const parts = new Map<string, string[]>();
  for (const id of nodes.keys()) parts.set(partOf(id), [...(parts.get(partOf(id)) ?? []), id]);
  const [starts, ends] = [new Set(edges.map(({ start }) => start)), new Set(edges.map(({ end }) => end))];
  const link = (start: string, end: string): unknown =>
    edges.push({
      start,
      end,
      type: 'arrow_open',
      stroke: 'invisible',
      text: '',
      labelType: 'text',
      classes: [],
      isUserDefinedId: false,
    });
  [...parts.values()].reduce((above, below) => {
    const last = above.filter((id) => !starts.has(id)).at(-1) ?? above.at(-1)!;
    link(outermost(last), outermost(below.find((id) => !ends.has(id)) ?? below[0]!));
    return below;
  });
}
