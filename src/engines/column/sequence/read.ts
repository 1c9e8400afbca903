/** Joins the model of a sequence diagram to the tags that Pele drew for it. */
import type { Diagram } from '../../../shared/model/diagram.js';
import { className, type PeleClass } from '../../markup/names.js';
import { PAINT } from '../../markup/paints.js';
import { childTags, classesOf, hasClass, styleOf } from '../../markup/tag.js';
import { walk, type Tag } from '../../markup/tree.js';
import { smaller } from '../redraw/font.js';
import { readLabel, type Font, type Label } from '../redraw/label.js';
import { extentOf } from '../redraw/warp.js';
import { readBox, type ParticipantBox } from './boxes.js';
import { framePart, nest } from './frames.js';
import { messagePart, type Message } from './messages.js';
import { notePart } from './notes.js';
import { Participant } from './participants.js';
import type { Background, Part } from './sheet.js';

export interface SequenceParts {
  title: Label;
  participants: Participant[];
  boxes: ParticipantBox[];
  backgrounds: Background[];
  messages: Message[];
  /** The messages, notes and frames that no frame holds. */
  parts: Part[];
  /** How many frames lie inside each other at most. */
  depth: number;
  /** Activation bars and the crosses that end lifelines. */
  marks: [Tag, Participant][];
}

/** Finds the lines that the author wrote for a text, however Pele has wrapped it. */
function authoredLines({ nodes, sequence }: Diagram): (text: string) => string[] | undefined {
  const keyOf = (text: string): string => text.replace(/\s/g, '');
  const written = [...nodes, ...sequence!.boxes].map(({ lines }) => lines);
  for (const event of sequence!.events) {
    if (event.kind === 'message') written.push(event.edge.lines);
    else if (event.kind === 'note') written.push(event.lines);
    else if ('lines' in event) written.push(`[${event.lines.join('\n')}]`.split('\n'));
  }
  const known = new Map<string, string[] | undefined>();
  for (const lines of written) {
    // Labels that differ only in their spaces cannot be told apart, and keep Pele's lines.
    const key = keyOf(lines.join(''));
    known.set(key, known.has(key) && String(known.get(key)) !== String(lines) ? undefined : lines);
  }
  return (text) => (text ? known.get(keyOf(text)) : undefined);
}

/** Finds the tags of each class in one pass. */
function classesIn(root: Tag): (name: PeleClass) => Tag[] {
  const found = new Map<string, Tag[]>();
  walk<void>(root, undefined, (tag) => {
    for (const name of classesOf(tag)) if (!found.get(name)?.push(tag)) found.set(name, [tag]);
  });
  return (name) => found.get(className(name)) ?? [];
}

const backgroundOf = (shape: Tag): Background => ({
  ...extentOf(shape),
  paint: {
    fill: styleOf(shape, 'fill') ?? shape.attributes.fill ?? PAINT.surfaceAlt,
    'fill-opacity': shape.attributes['fill-opacity'],
  },
});

/** `content` is the group that holds the whole drawing. */
export function readParts(diagram: Diagram, content: Tag, font: Font, align: unknown): SequenceParts {
  const all = classesIn(content);
  const authored = authoredLines(diagram);
  const small = smaller(font);
  const read = (tags: Tag[]): Label => readLabel(tags, small, authored);
  const labelIn = (tag?: Tag): Label => read(tag ? childTags(tag) : []);
  const byId = (name: PeleClass, test: (tag: Tag) => boolean = () => true): Map<string, Tag> =>
    new Map(all(name).flatMap((tag) => (test(tag) ? [[tag.attributes['data-id']!, tag]] : [])));

  const heads = byId('actor', (tag) => !hasClass(tag, 'actor-footer'));
  const [feet, lifelines] = [byId('actor-footer'), byId('lifeline')];
  // Names have the size of the other labels here, which is smaller than Pele's.
  const readName = (tag: Tag): Label => readLabel(childTags(tag), { ...small, oldSize: font.size }, authored);
  const named = new Map(
    diagram.nodes.map((node) => {
      const { id } = node;
      return [id, new Participant(node, [heads.get(id)!, feet.get(id)!], lifelines.get(id), readName)];
    }),
  );
  const participants = [...named.values()];

  const [lines, labels, notes] = [byId('message'), byId('edge-label'), byId('note')];
  const [messages, others]: [Message[], Part[]] = [[], []];
  for (const event of diagram.sequence!.events) {
    if (event.kind === 'note') {
      const tag = notes.get(event.id)!;
      others.push(notePart(tag, labelIn(tag), event.side, [named.get(event.from)!, named.get(event.to)!]));
    } else if (event.kind === 'message') {
      const { id, from, to } = event.edge;
      const labelTag = labels.get(id);
      messages.push({
        from: named.get(from)!,
        to: named.get(to)!,
        creates: event.creates && from !== to,
        isNumbered: 'number' in event.edge,
        tag: lines.get(id)!,
        labelTag,
        label: labelIn(labelTag),
        align,
      });
    }
  }
  const frames = [...all('rect'), ...all('frame')].map((tag) => framePart(tag, read));

  return {
    title: readLabel(childTags(content), font),
    participants,
    boxes: all('box').map((tag) => readBox(tag, labelIn(tag), participants)),
    backgrounds: [...all('box').map((box) => childTags(box)[0]!), ...all('rect')].map(backgroundOf),
    messages,
    ...nest(frames, [...others, ...messages.map(messagePart)]),
    marks: [...all('activation'), ...all('destroy')].map((tag) => [
      tag,
      named.get(tag.attributes['data-id']!)!,
    ]),
  };
}
