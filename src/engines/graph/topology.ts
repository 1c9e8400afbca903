/** What is joined to what, read from Pele's parser. Both engines name their edges as it does. */
import type {
  ClassModel,
  DiagramModel,
  ErModel,
  FlowchartModel,
  MindmapModel,
  SequenceModel,
  StateModel,
} from 'pele/lazy';
import type { GraphEdge, GraphNode } from '../../shared/types.js';

export type PlannedNode = Omit<GraphNode, 'label' | 'elements'> & {
  /** How many concurrent regions a composite state has. */
  regions?: number;
};
export type PlannedEdge = Omit<GraphEdge, 'label' | 'elements'>;

/** A graph that has no elements yet. */
export interface Topology {
  nodes: PlannedNode[];
  edges: PlannedEdge[];
}

function withSubgraphs(nodes: PlannedNode[], subgraphs: { id: string; nodes: string[] }[]): PlannedNode[] {
  const parents = new Map(subgraphs.flatMap(({ id, nodes }) => nodes.map((member) => [member, id])));
  const all = new Map(nodes.map((node) => [node.id, node]));
  for (const { id } of subgraphs) all.set(id, { id, group: true });
  return [...all.values()].map((node) => ({ ...node, parent: parents.get(node.id) }));
}

function flowchart({ nodes, edges, subgraphs, tooltips }: FlowchartModel): Topology {
  return {
    nodes: withSubgraphs(
      [...nodes.keys()].map((id) => ({ id, tooltip: tooltips.get(id) })),
      subgraphs,
    ),
    edges: edges
      .filter(({ stroke }) => stroke !== 'invisible')
      .map(({ id = '', start, end, type }) => ({
        id,
        from: start,
        to: end,
        kind: type === 'arrow_open' ? 'link' : type?.startsWith('double') ? 'mutual' : undefined,
      })),
  };
}

/** Pele keeps this on a state model, but leaves it out of the model's type. */
interface StateGraph {
  nodes: { id: string; shape?: string; isGroup: boolean; parentId?: string; noteFor?: string }[];
  edges: { id: string; start: string; end: string; pattern?: string }[];
}

const STATE_KINDS: Record<string, GraphNode['kind']> = { stateStart: 'start', stateEnd: 'end', note: 'note' };

function state(model: StateModel): Topology {
  const { nodes, edges } = (model as StateModel & { graph: StateGraph }).graph;
  const regions = nodes.filter(({ shape }) => shape === 'divider');
  const parents = new Map(nodes.map(({ id, parentId }) => [id, parentId]));
  const outside = (id?: string): string | undefined =>
    regions.find((region) => region.id === id)?.parentId ?? id;
  return {
    nodes: nodes
      .filter(({ shape }) => shape !== 'divider' && shape !== 'noteGroup')
      .map(({ id, shape = '', isGroup, noteFor }) => ({
        id,
        group: isGroup,
        parent: outside(parents.get(noteFor ?? id)),
        kind: STATE_KINDS[shape],
        tooltip: model.links.get(id)?.tooltip.replace(/^"|"$/g, ''),
        regions: regions.filter(({ parentId }) => parentId === id).length,
      })),
    edges: edges.map(({ id, start, end, pattern }) => ({
      id,
      from: start,
      to: end,
      kind: pattern ? 'link' : undefined,
    })),
  };
}

/** By Mermaid's numbers for the ends of a relation: aggregation, extension, composition. */
const RELATIONS: Record<string, GraphEdge['kind']> = { 0: 'contains', 1: 'inherits', 2: 'contains' };

function classRelation(item: ClassModel['relations'][number], index: number): PlannedEdge {
  const { id1, id2, relation } = item;
  const marks = [relation.type1, relation.type2].filter((type) => type !== 'none');
  const kind = marks.length
    ? (marks.map((mark) => RELATIONS[mark]).find(Boolean) ?? (marks.length > 1 ? 'mutual' : undefined))
    : 'link';
  // A diamond sits at the end that contains; every other mark points.
  const backwards =
    kind === 'contains'
      ? RELATIONS[relation.type1] !== kind
      : relation.type1 !== 'none' && relation.type2 === 'none';
  const count = (title: string): string => (title === 'none' ? '' : title);
  const [first, second] = [count(item.relationTitle1), count(item.relationTitle2)];
  return {
    id: `id_${id1}_${id2}_${index + 1}`,
    kind,
    ...(backwards
      ? { from: id2, to: id1, counts: [second, first] }
      : { from: id1, to: id2, counts: [first, second] }),
  };
}

function classes({ classes, namespaces, notes, interfaces, relations }: ClassModel): Topology {
  return {
    nodes: [
      ...[...classes.values()].map(({ id, parent, tooltip }) => ({ id, parent, tooltip })),
      ...[...namespaces.values()].map(({ id, parent }) => ({ id, parent, group: true })),
      ...interfaces.map(({ id }) => ({ id })),
      ...[...notes.values()].map(({ id, parent }) => ({ id, parent, kind: 'note' as const })),
    ],
    edges: [
      ...relations.map(classRelation),
      ...[...notes.values()].flatMap(({ id, index, class: to }) =>
        to ? { id: `edgeNote${index}`, from: id, to, kind: 'link' as const } : [],
      ),
    ],
  };
}

const CARDINALITIES = {
  ZERO_OR_ONE: '0..1',
  ZERO_OR_MORE: '0..*',
  ONE_OR_MORE: '1..*',
  ONLY_ONE: '1',
  MD_PARENT: '',
};

function entities({ entities, relationships, subgraphs }: ErModel): Topology {
  const names = new Map([...entities].map(([name, { id }]) => [id, name]));
  return {
    nodes: withSubgraphs(
      [...entities].map(([id, { attributes }]) => ({
        id,
        details: attributes.map(({ type, name, keys, comment }) =>
          [type, name, ...keys, comment].filter(Boolean).join(' '),
        ),
      })),
      subgraphs,
    ),
    edges: relationships.map(({ entityA, entityB, relSpec }, index) => ({
      id: `id_${entityA}_${entityB}_${index}`,
      from: names.get(entityA) ?? entityA,
      to: names.get(entityB) ?? entityB,
      kind: 'link',
      // Mermaid's grammar names each cardinality after the far end.
      counts: [CARDINALITIES[relSpec.cardB], CARDINALITIES[relSpec.cardA]],
    })),
  };
}

function sequence({ actors, messages }: SequenceModel): Topology {
  const BOTH_WAYS = [33, 34];
  return {
    nodes: [...actors.keys()].map((id) => ({ id })),
    edges: messages.flatMap(({ id, from, to, type = 0, placement }) =>
      from && to && placement === undefined
        ? { id: `i${id}`, from, to, kind: BOTH_WAYS.includes(type) ? 'mutual' : 'message' }
        : [],
    ),
  };
}

/** Nodes and edges are both in the order of the model, which is how the engines' elements are found. */
function mindmap({ nodes }: MindmapModel): Topology {
  const seen = new Map<string, number>();
  // A node without an id is named by its text, which may repeat.
  const ids = nodes.map(({ nodeId }) => {
    const count = (seen.get(nodeId) ?? 0) + 1;
    seen.set(nodeId, count);
    return count > 1 ? `${nodeId} (${count})` : nodeId;
  });
  const edges: PlannedEdge[] = [];
  for (const { id, children } of nodes) {
    for (const child of children) {
      edges[child.id - 1] = {
        id: `edge_${id}_${child.id}`,
        from: ids[id]!,
        to: ids[child.id]!,
        kind: 'branch',
      };
    }
  }
  return { nodes: ids.map((id) => ({ id })), edges };
}

/** Undefined for a type whose model is not read. */
export function topologyOf(model: DiagramModel): Topology | undefined {
  switch (model.type) {
    case 'flowchart':
      return flowchart(model);
    case 'state':
      return state(model);
    case 'class':
      return classes(model);
    case 'er':
      return entities(model);
    case 'sequence':
      return sequence(model);
    case 'mindmap':
      return mindmap(model);
  }
}

/** For the other types: an edge whose id spells out two nodes, such as `L_a_b_0` or `a-b`, joins them. */
export function topologyFromIds(nodeIds: string[], edgeIds: string[]): Topology {
  const known = new Set(nodeIds);
  const edges = edgeIds.flatMap((id) => {
    const bare = id.replace(/^(L_|id_|\d+-)/, '');
    for (const name of [id, bare, bare.replace(/[_-]\d+$/, '')]) {
      for (const { index, 0: joint } of name.matchAll(/->|[_-]/g)) {
        const [from, to] = [name.slice(0, index), name.slice(index + joint.length)];
        if (known.has(from) && known.has(to)) return { id, from, to };
      }
    }
    return [];
  });
  return { nodes: nodeIds.map((id) => ({ id })), edges };
}
