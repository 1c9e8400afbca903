/** Flowcharts, and state, class and ER diagrams, each restated as a network. */
import type { ClassModel, ErModel, FlowchartModel, StateModel } from 'pele/lazy';
import type { Graph } from '../../../shared/types.js';
import { strokeOf } from '../cells/boxes.js';
import type { Mark, Sign, Stroke } from '../cells/glyphs.js';
import { asDrawn, plain, safe } from '../cells/words.js';
import type { Edge, Network, Node } from './types.js';

export const markOf = (arrow = ''): Mark | undefined =>
  (({ point: 'arrow', circle: 'circle', cross: 'cross' }) as const)[arrow.split('_').at(-1)!];

const EDGE_STROKES: Record<string, Stroke> = { dotted: 'dotted', thick: 'thick' };

/** `graph` says what is drawn: a style may hide a part, and a subgraph may be collapsed. */
export function flowchart(model: FlowchartModel, graph: Graph): Network {
  const subgraphs = new Map(model.subgraphs.map((subgraph) => [subgraph.id, subgraph]));
  const drawn = new Map(graph.edges.map((edge) => [edge.id, edge]));
  return {
    direction: model.direction,
    nodes: graph.nodes.map(({ id, parent, group, label }) => {
      const [node, subgraph] = [model.nodes.get(id), subgraphs.get(id)];
      const text = subgraph ? plain(subgraph.title, subgraph.labelType) : plain(node?.text, node?.labelType);
      return {
        id,
        parent,
        group,
        label: asDrawn(text, label),
        stroke: strokeOf(node?.type),
        direction: subgraph?.dir,
      };
    }),
    edges: model.edges.flatMap(({ id = '', start, end, type, stroke = '', text, labelType }): Edge | [] => {
      const { from = start, to = end } = drawn.get(id) ?? {};
      const label = asDrawn(plain(text, labelType), drawn.get(id)?.label);
      if (stroke === 'invisible') return { from: { id: from }, to: { id: to }, label };
      if (!drawn.has(id)) return [];
      return {
        from: { id: from, mark: type?.startsWith('double') ? markOf(type) : undefined },
        to: { id: to, mark: markOf(type) },
        label,
        stroke: EDGE_STROKES[stroke] ?? 'solid',
      };
    }),
  };
}

/** Pele keeps this on a state model, but leaves it out of the model's type. */
interface StateGraph {
  nodes: {
    id: string;
    shape?: string;
    label?: string;
    description?: string[];
    isGroup: boolean;
    parentId?: string;
    dir?: string;
    noteFor?: string;
  }[];
  edges: { start: string; end: string; label: string; pattern?: string }[];
}

const STATE_SIGNS: Record<string, Sign> = { stateStart: 'start', stateEnd: 'end', fork: 'bar', join: 'bar' };

export function state(model: StateModel): Network {
  const { nodes, edges } = (model as StateModel & { graph: StateGraph }).graph;
  const parents = new Map(nodes.map(({ id, parentId }) => [id, parentId]));
  return {
    direction: model.direction,
    nodes: nodes
      .filter(({ shape }) => shape !== 'noteGroup')
      .map(({ id, shape = '', label, description = [], isGroup, dir, noteFor }) => {
        const details = description.map((line) => plain(line, 'markdown'));
        const name = shape === 'divider' || shape === 'choice' ? '' : plain(label, 'markdown');
        return {
          id,
          label: isGroup ? [name, ...details].join('\n').trim() : name,
          sections: [details.map((line) => [line])],
          sign: STATE_SIGNS[shape],
          stroke: shape === 'note' ? 'note' : shape === 'choice' ? 'slanted' : 'round',
          group: isGroup,
          parent: parents.get(noteFor ?? id),
          direction: dir,
        };
      }),
    edges: edges.map(({ start, end, label, pattern }) => ({
      from: { id: start },
      to: { id: end, mark: pattern ? undefined : 'arrow' },
      label: plain(label, 'markdown'),
      stroke: pattern ? 'dotted' : 'solid',
    })),
  };
}

/** By Mermaid's numbers: aggregation, extension, composition, dependency, lollipop. */
const RELATION_MARKS: Record<string, Mark> = {
  0: 'hollow',
  1: 'triangle',
  2: 'diamond',
  3: 'arrow',
  4: 'circle',
};

/** Names and members are taken from `graph`, where their generics have been spelt out. */
export function classes(model: ClassModel, graph: Graph): Network {
  const count = (title: string): string => (title === 'none' ? '' : plain(title).replaceAll('\n', ' '));
  const nodeOf = ({ id, parent, group, kind, label, details = [] }: Graph['nodes'][number]): Node => {
    if (kind === 'note')
      return { id, parent, stroke: 'note', label: plain(model.notes.get(id)?.text, 'markdown') };
    const { annotations = [], members = [], methods = [] } = model.classes.get(id) ?? {};
    const classifiers = [...members, ...methods].map(({ classifier }) => classifier);
    const rows = details.map((row, i) => [safe(row) + (classifiers[i] ?? '')]);
    return {
      id,
      parent,
      group,
      label: [...annotations.map((name) => `<<${plain(name)}>>`), safe(label)].join('\n'),
      sections: [rows.slice(0, members.length), rows.slice(members.length)],
    };
  };
  return {
    direction: model.direction,
    nodes: graph.nodes.map(nodeOf),
    edges: [
      ...model.relations.map(({ id1, id2, relation, relationTitle1, relationTitle2, title }): Edge => ({
        from: { id: id1, mark: RELATION_MARKS[relation.type1], count: count(relationTitle1) },
        to: { id: id2, mark: RELATION_MARKS[relation.type2], count: count(relationTitle2) },
        label: plain(title, 'markdown'),
        stroke: relation.lineType ? 'dotted' : 'solid',
      })),
      ...[...model.notes.values()].flatMap(({ id, class: to }): Edge | [] =>
        to ? { from: { id }, to: { id: to }, label: '', stroke: 'dotted' } : [],
      ),
    ],
  };
}

export function entities(model: ErModel, graph: Graph): Network {
  const subgraphs = new Map(model.subgraphs.map((subgraph) => [subgraph.id, subgraph]));
  const relationships = new Map(
    model.relationships.map((item, index) => [`id_${item.entityA}_${item.entityB}_${index}`, item]),
  );
  return {
    direction: model.direction,
    nodes: graph.nodes.map(({ id, parent, group, label }) => {
      const { alias, attributes = [] } = model.entities.get(id) ?? {};
      const rows = attributes.map(({ type, name, keys, comment }) =>
        [type.replace(/~(.*)~/, '&lt;$1&gt;'), name, keys.join(','), comment].map((column) => plain(column)),
      );
      const name = group ? safe(label) : plain(alias || id, 'markdown');
      return { id, parent, group, label: name, sections: [rows], direction: subgraphs.get(id)?.dir };
    }),
    edges: graph.edges.map(({ id, from, to, counts }) => ({
      from: { id: from, count: counts?.[0] },
      to: { id: to, count: counts?.[1] },
      label: plain(relationships.get(id)?.roleA, 'markdown'),
      stroke: relationships.get(id)?.relSpec.relType === 'NON_IDENTIFYING' ? 'dotted' : 'solid',
    })),
  };
}
