/** What the readers of several types have in common. */
import type { DiagramNode, Direction, Mark, Shape } from '../../shared/model/diagram.js';

const DIRECTIONS: Record<string, Direction> = {
  LR: 'LR',
  '>': 'LR',
  RL: 'RL',
  '<': 'RL',
  BT: 'BT',
  '^': 'BT',
};

export const directionOf = (written?: string): Direction | undefined =>
  written ? (DIRECTIONS[written] ?? 'TB') : undefined;

/** Each shape has several names. The first pattern that matches one gives its family. */
const FAMILIES: [RegExp, Shape][] = [
  [/circ|ellipse|start|stop/i, 'circle'],
  [/round|stadium|pill|terminal|event/i, 'rounded'],
  [/cyl|database|^db$|^das$|disk/, 'cylinder'],
  [/diam|decision|question|choice/, 'diamond'],
  [/hex|prepare/, 'hexagon'],
  [/fork|join/, 'bar'],
];

export const shapeOf = (name = ''): Shape => FAMILIES.find(([names]) => names.test(name))?.[1] ?? 'box';

const ARROWS: Record<string, Mark> = { point: 'arrow', circle: 'circle', cross: 'cross' };

/** The mark of an arrow in a flowchart or a block diagram, which has a name such as `arrow_point`. */
export const markOf = (arrow = ''): Mark | undefined => ARROWS[arrow.split('_').at(-1)!];

/** Whether a node's classes and its own styles, of which the last wins, hide it. */
export function isHidden(
  definitions: Map<string, { styles: string[] }>,
  classes: string[] = [],
  own: string[] = [],
): boolean {
  const styles = [...['default', ...classes].flatMap((name) => definitions.get(name)?.styles ?? []), ...own];
  const values = styles.join().matchAll(/(?<![\w-])(?:display|visibility)\s*:\s*(\w+)/g);
  return /^(?:none|hidden|collapse)$/.test([...values].at(-1)?.[1] ?? '');
}

/** Adds subgraphs to the nodes, and gives each its parent. A subgraph replaces a node of the same id. */
export function withSubgraphs<Subgraph extends { id: string; nodes: string[] }>(
  nodes: DiagramNode[],
  subgraphs: Subgraph[],
  read: (subgraph: Subgraph) => DiagramNode,
): DiagramNode[] {
  const parents = new Map(subgraphs.flatMap(({ id, nodes }) => nodes.map((member) => [member, id])));
  const groups = subgraphs.map((subgraph) => {
    const group = read(subgraph);
    // Folding a frame that cannot be seen would leave nothing to unfold.
    return { ...group, foldable: subgraph.nodes.length > 0 && !group.hidden };
  });
  const all = new Map([...nodes, ...groups].map((node) => [node.id, node]));
  return [...all.values()].map((node) => ({ ...node, parent: parents.get(node.id) }));
}
