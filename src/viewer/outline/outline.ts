import { lastOfAll } from '../../shared/async/queue.js';
import type { Shell } from '../../shared/shell.js';
import type { Drawing, Graph } from '../../shared/types.js';
import { focusedIn } from '../dom/index.js';
import { make } from '../dom/make.js';
import { sentencesFor, type Sentences } from './sentences.js';
import { t } from '../strings.js';

/** Items that are added in one task. */
const BATCH = 80;

const item = (text: string): HTMLElement => make('li', {}, text);

/** Each node with what leaves it. A sequence's messages go by time instead. */
function nodeItems({ nodes, edges, asides }: Graph, say: Sentences): HTMLElement[] {
  const lines = new Map(
    nodes.map(({ id, tooltip, details = [] }) => [id, tooltip ? [tooltip, ...details] : [...details]]),
  );
  if (!asides) for (const edge of edges) lines.get(edge.from)!.push(say.edge(edge));
  return nodes.map((node) => {
    const entry = make('li', { 'data-node': node.id, tabindex: -1 }, say.node(node));
    if (lines.get(node.id)!.length) entry.append(make('ul', {}, ...lines.get(node.id)!.map(item)));
    return entry;
  });
}

function messageItems({ edges, asides }: Graph, say: Sentences): HTMLElement[] {
  if (!asides) return [];
  return [
    ...asides.map(({ kind, label, after }) => ({
      at: after - 0.5,
      text: kind === 'note' ? t('outlineNote', { label }) : label,
    })),
    ...edges.map((edge, at) => ({ at, text: say.edge(edge) })),
  ]
    .sort((a, b) => a.at - b.at)
    .flatMap(({ text }) => (text ? item(text) : []));
}

/** Gives a screen reader the drawing as lists of nodes and connections, in place of its loose labels. */
export async function describe(shell: Shell, drawing: Drawing): Promise<void> {
  const isStale = (): Promise<boolean> => lastOfAll(() => shell.drawing !== drawing);
  if (await isStale()) return;
  const graph = await drawing.graph();
  if (await isStale()) return;

  const { stage, root } = shell;
  const old = stage.querySelector<HTMLElement>('div.outline');
  if (!graph.nodes.length) return old?.remove();
  const say = sentencesFor(graph);
  const [nodes, messages] = [nodeItems(graph, say), messageItems(graph, say)];
  const nodeList = make('ul', {
    'aria-label': t('outlineLabel', { nodes: nodes.length, edges: graph.edges.length }),
  });
  const messageList = make('ol', { 'aria-label': t('outlineMessages') });
  // Chromium's find-in-page passes over what a void element holds, and so counts each label once.
  const unsearched = make('source', {}, nodeList, ...(messages.length ? [messageList] : []));
  const outline = stage.appendChild(make('div', { class: 'outline' }, unsearched));

  for (const [list, items] of [
    [nodeList, nodes],
    [messageList, messages],
  ] as const) {
    for (let start = 0; start < items.length; start += BATCH) {
      if (start && (await isStale())) return outline.remove();
      list.append(...items.slice(start, start + BATCH));
    }
  }

  // A reader who is walking the nodes stays where they were.
  const place = old?.querySelector<HTMLElement>('[tabindex="0"]')?.dataset.node;
  const stop =
    nodes.find(({ dataset }) => dataset.node === place) ??
    nodes[graph.nodes.findIndex(({ group }) => !group)] ??
    nodes[0]!;
  stop.tabIndex = 0;
  if (old?.contains(focusedIn(root))) stop.focus({ preventScroll: true });
  for (const other of stage.querySelectorAll('div.outline')) if (other !== outline) other.remove();
  // Links must stay within reach.
  if (!drawing.svg.querySelector('a')) drawing.svg.setAttribute('aria-hidden', 'true');
}
