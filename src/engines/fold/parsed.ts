/** Carries out a plan on Pele's parsed model: each fold becomes one ordinary node, which takes its members' edges. */
import type { ClassModel, DiagramModel, ErModel, FlowchartModel, MindmapModel, StateModel } from 'pele/lazy';
import { stateGraphOf } from '../model/state.js';
import type { FoldPlan } from './plan.js';

/** Mermaid's number for a topic with rounded corners. */
const ROUNDED = 1;

/** A label for Pele, with the count on a line under the title. */
function counted(title: string | undefined, count: string): string {
  const escaped = count.replace(/[&<*_\\$]/g, (character) => `&#${character.charCodeAt(0)};`);
  return `${title?.trim() ? `${title}<br>` : ''}<i>${escaped}</i>`;
}

const drawnFor = ({ covers }: FoldPlan, id: string): string => covers.get(id) ?? id;

/** Pele can collapse a subgraph by itself. */
function foldFlowchart(parsed: FlowchartModel, { counts, keptEdges }: FoldPlan): void {
  for (const subgraph of parsed.subgraphs) {
    const count = counts.get(subgraph.id);
    if (count) subgraph.title = counted(subgraph.title, count);
    if (subgraph.nodes.length)
      subgraph.metadata = { ...subgraph.metadata, view: count ? 'collapsed' : 'expanded' };
  }
  parsed.edges = parsed.edges.filter((_, i) => keptEdges[i]);
}

function foldState(parsed: StateModel, plan: FoldPlan): void {
  const { covers, counts, keptEdges } = plan;
  const graph = stateGraphOf(parsed);
  const isRegionOfFold = ({ shape, parentId = '' }: (typeof graph.nodes)[number]): boolean =>
    shape === 'divider' && counts.has(drawnFor(plan, parentId));
  graph.nodes = graph.nodes
    .filter((node) => !covers.has(node.id) && !isRegionOfFold(node))
    .map((node) => {
      const count = counts.get(node.id);
      return count ? { ...node, isGroup: false, shape: 'rect', label: counted(node.label, count) } : node;
    });
  graph.edges = graph.edges
    .filter((_, i) => keptEdges[i])
    .map((edge) => ({ ...edge, start: drawnFor(plan, edge.start), end: drawnFor(plan, edge.end) }));
}

function foldClass(parsed: ClassModel, plan: FoldPlan): void {
  const { classes, namespaces, notes } = parsed;
  for (const id of plan.covers.keys()) for (const parts of [classes, namespaces, notes]) parts.delete(id);
  for (const [id, count] of plan.counts) {
    const { label, parent } = namespaces.get(id)!;
    namespaces.delete(id);
    const empty = { type: '', cssClasses: '', members: [], methods: [], annotations: [], styles: [] };
    classes.set(id, { ...empty, id, parent, label: counted(label, count) });
  }
  for (const note of notes.values()) note.class &&= drawnFor(plan, note.class);
  parsed.interfaces = parsed.interfaces.filter(({ id }) => !plan.covers.has(id));
  parsed.relations = parsed.relations
    .filter((_, i) => plan.keptEdges[i])
    .map((relation) => ({
      ...relation,
      id1: drawnFor(plan, relation.id1),
      id2: drawnFor(plan, relation.id2),
    }));
}

function foldEr(parsed: ErModel, { whole, covers, counts, keptEdges }: FoldPlan): void {
  const { entities } = parsed;
  for (const name of covers.keys()) entities.delete(name);
  for (const { id, title, classes, cssStyles } of parsed.subgraphs.filter(({ id }) => counts.has(id))) {
    const alias = counted(title, counts.get(id)!);
    entities.set(id, { id, label: id, alias, attributes: [], cssClasses: classes.join(' '), cssStyles });
  }
  parsed.subgraphs = parsed.subgraphs.filter(({ id }) => !covers.has(id) && !counts.has(id));
  const endOf = (name: string): string => covers.get(name) ?? entities.get(name)?.id ?? name;
  parsed.relationships = parsed.relationships
    .map((each, i) => ({ ...each, entityA: endOf(whole.edges[i]!.from), entityB: endOf(whole.edges[i]!.to) }))
    .filter((_, i) => keptEdges[i]);
}

function foldMindmap(parsed: MindmapModel, { whole, covers, counts }: FoldPlan): void {
  // Topics of the same text are told apart by their order, which must not change with the folds.
  for (const topic of parsed.nodes) topic.nodeId = whole.nodes[topic.id]!.id;
  parsed.nodes = parsed.nodes.filter(({ nodeId }) => !covers.has(nodeId));
  parsed.nodes.forEach((topic, index) => {
    const count = counts.get(topic.nodeId);
    topic.id = index;
    if (count) Object.assign(topic, { children: [], descr: counted(topic.descr, count), type: ROUNDED });
  });
}

export function applyFolds(parsed: DiagramModel, plan: FoldPlan): void {
  if (parsed.type === 'flowchart') foldFlowchart(parsed, plan);
  else if (parsed.type === 'state') foldState(parsed, plan);
  else if (parsed.type === 'class') foldClass(parsed, plan);
  else if (parsed.type === 'er') foldEr(parsed, plan);
  else if (parsed.type === 'mindmap') foldMindmap(parsed, plan);
}
