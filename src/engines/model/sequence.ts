import type { SequenceModel } from 'pele/lazy';
import type {
  Diagram,
  DiagramEdge,
  DiagramNode,
  FrameKind,
  Mark,
  ParticipantShape,
  SequenceEvent,
} from '../../shared/model/diagram.js';
import type { MermaidConfig } from '../../shared/settings.js';
import { plainLabel } from './labels.js';

type Statement = SequenceModel['messages'][number];

// The numbers in these tables are Mermaid's, for the kinds of statement in a sequence diagram.
const FRAMES: Record<number, FrameKind> = { 10: 'loop', 12: 'alt', 15: 'opt', 19: 'par', 27: 'critical', 30: 'break', 32: 'par' }; // prettier-ignore
const DIVIDERS: Record<number, 'else' | 'and' | 'option'> = { 13: 'else', 20: 'and', 28: 'option' };
const CLOSES = [11, 14, 16, 21, 23, 29, 31];
const [NOTE, ACTIVATE, DEACTIVATE, SHADE] = [2, 17, 18, 22];
const [CENTRAL_TO, CENTRAL_FROM, CENTRAL_BOTH] = [59, 60, 61];
const ARROWS: [solid: number, dotted: number, from?: Mark, to?: Mark][] = [
  [0, 1, undefined, 'arrow'],
  [3, 4, undefined, 'cross'],
  [5, 6],
  [24, 25, undefined, 'open-arrow'],
  [33, 34, 'arrow', 'arrow'],
  [41, 51, undefined, 'top-half'],
  [42, 52, undefined, 'bottom-half'],
  [43, 53, undefined, 'top-stroke'],
  [44, 54, undefined, 'bottom-stroke'],
  [45, 55, 'top-half'],
  [46, 56, 'bottom-half'],
  [47, 57, 'top-stroke'],
  [48, 58, 'bottom-stroke'],
];
const NOTE_SIDES = ['left', 'right', 'over'] as const;
const SHAPES: ParticipantShape[] = [
  'actor',
  'boundary',
  'control',
  'entity',
  'database',
  'collections',
  'queue',
];

function edgeOf({ id, from, to, type, message }: Statement): DiagramEdge | undefined {
  const arrow = ARROWS.find(([solid, dotted]) => type === solid || type === dotted);
  if (!arrow || from === undefined || to === undefined) return undefined;
  const [, dotted, tail, head] = arrow;
  return {
    id: `i${id}`,
    from,
    to,
    ...plainLabel(message as string),
    line: type === dotted ? 'dotted' : 'solid',
    marks: [tail, head],
    kind: tail && head ? 'mutual' : 'message',
  };
}

/** Any statement but a message or `autonumber`. */
function eventOf({
  id,
  type = -1,
  from = '',
  to = '',
  placement = 0,
  message,
}: Statement): SequenceEvent | [] {
  const text = message as string;
  if (type === NOTE)
    return { kind: 'note', id: `i${id}`, from, to, side: NOTE_SIDES[placement]!, ...plainLabel(text) };
  if (type === SHADE) return { kind: 'shade', fill: text };
  if (type === ACTIVATE) return { kind: 'activate', participant: from };
  if (type === DEACTIVATE) return { kind: 'deactivate', participant: from };
  if (FRAMES[type]) return { kind: 'open', frame: FRAMES[type], ...plainLabel(text) };
  if (DIVIDERS[type]) return { kind: 'divide', word: DIVIDERS[type], ...plainLabel(text) };
  return CLOSES.includes(type) ? { kind: 'close' } : [];
}

function eventsOf(parsed: SequenceModel, isAlwaysNumbered: boolean): SequenceEvent[] {
  let [number, step, isNumbered] = [1, 1, false];
  let previous = -1;
  return parsed.messages.flatMap((statement, index): SequenceEvent | [] => {
    const { message, centralConnection: central } = statement;
    if (typeof message === 'object') {
      [number, step, isNumbered] = [message.start || number, message.step || step, message.visible];
      return [];
    }
    const edge = edgeOf(statement);
    if (!edge) return eventOf(statement);

    if (isNumbered || isAlwaysNumbered) edge.number = number;
    number = Math.round((number + step) * 100) / 100;
    // `create` and `destroy` record their own place, and take effect at the next message.
    const since = previous;
    const isDue = (place = -1): boolean => place > since && place <= index;
    previous = index;
    return {
      kind: 'message',
      edge,
      creates: isDue(parsed.createdActors.get(edge.to)),
      destroys: [...new Set([edge.from, edge.to])].filter((id) => isDue(parsed.destroyedActors.get(id))),
      central: [
        central === CENTRAL_FROM || central === CENTRAL_BOTH,
        central === CENTRAL_TO || central === CENTRAL_BOTH,
      ],
    };
  });
}

/** `config` is the whole config that the diagram is drawn with. It may number messages, or leave participants out. */
export function readSequence(parsed: SequenceModel, config: MermaidConfig = {}): Diagram {
  const { showSequenceNumbers, hideUnusedParticipants } = (config.sequence ?? {}) as MermaidConfig;
  const used = new Set(parsed.messages.flatMap(({ from, to }) => [from, to]));
  const actors = [...parsed.actors].filter(([id]) => hideUnusedParticipants !== true || used.has(id));
  const events = eventsOf(parsed, showSequenceNumbers === true);
  const boxes = parsed.boxes.map((box) => ({
    ...plainLabel(box.name),
    members: actors.flatMap(([id, actor]) => (actor.box === box ? id : [])),
    fill: box.fill === 'transparent' ? undefined : box.fill,
  }));
  return {
    type: 'sequence',
    title: plainLabel(parsed.title).lines,
    nodes: actors.map(([id, { description, type, links }]): DiagramNode => ({
      id,
      ...plainLabel(description),
      shape: SHAPES.find((shape) => shape === type) ?? 'box',
      links: [...links].map(([label, href]) => ({ label, href: String(href) })),
    })),
    edges: events.flatMap((event) => (event.kind === 'message' ? event.edge : [])),
    sequence: { events, boxes: boxes.filter(({ members }) => members.length) },
  };
}
