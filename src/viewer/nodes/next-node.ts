import type { Point } from '../zoom/geometry.js';

export interface Direction {
  axis: 'x' | 'y';
  sign: 1 | -1;
}

export const DIRECTIONS: Record<string, Direction> = {
  ArrowLeft: { axis: 'x', sign: -1 },
  ArrowRight: { axis: 'x', sign: 1 },
  ArrowUp: { axis: 'y', sign: -1 },
  ArrowDown: { axis: 'y', sign: 1 },
};

/** A step along an edge: where it came from, and the branches that lay the same way, from side to side. */
export interface Move<Node> extends Direction {
  from: Node;
  to: Node;
  branches: Node[];
}

/**
 * Where an arrow key leads. It follows an edge that runs its way, the straightest or the one just taken;
 * a key across the last step tries that step's other branches first. So every neighbour can be reached.
 */
export function nextNode<Node>(
  from: Node,
  direction: Direction,
  last: Move<Node> | undefined,
  neighbours: Node[],
  placeOf: (node: Node) => Point,
): Move<Node> | undefined {
  const { axis, sign } = direction;
  const previous = last?.to === from ? last : undefined;
  const sibling = previous?.axis !== axis && previous?.branches[previous.branches.indexOf(from) + sign];
  if (sibling) return { ...previous, to: sibling };

  const across = axis === 'x' ? 'y' : 'x';
  const origin = placeOf(from);
  const ahead = (node: Node): number => (placeOf(node)[axis] - origin[axis]) * sign;
  const aside = (node: Node): number => placeOf(node)[across] - origin[across];
  const cost = (node: Node): number =>
    previous?.axis === axis && node === previous.from ? -1 : ahead(node) + Math.abs(aside(node)) * 2;
  const branches = neighbours
    .filter((node) => ahead(node) > 1)
    .sort((a, b) => aside(a) - aside(b) || ahead(a) - ahead(b));
  const [to] = [...branches].sort((a, b) => cost(a) - cost(b));
  return to && { ...direction, from, to, branches };
}
