import type { BlockModel } from 'pele/lazy';
import type { BlockCell, BlockGrid, Diagram, DiagramEdge, DiagramNode } from '../../shared/model/diagram.js';
import { plainLabel, richLabel } from './labels.js';
import { isHidden, markOf, shapeOf } from './parts.js';

type Block = BlockModel['root'];

const ARROWS: Record<string, BlockCell['arrows']> = {
  up: ['up'],
  right: ['right'],
  down: ['down'],
  left: ['left'],
  x: ['left', 'right'],
  y: ['up', 'down'],
};

const gridOf = ({ children = [], columns = -1 }: Block): BlockGrid => ({
  columns: columns > 0 ? columns : undefined,
  cells: children.map((block) => ({
    id: block.type === 'space' ? undefined : block.id,
    span: block.widthInColumns ?? 1,
    arrows: (block.directions ?? []).flatMap((way) => ARROWS[way] ?? []),
    grid: block.type === 'composite' ? gridOf(block) : undefined,
  })),
});

const edgeOf = (edge: Block): DiagramEdge => ({
  id: edge.id,
  from: edge.start!,
  to: edge.end!,
  ...richLabel(edge.label),
  line: edge.pattern === 'dotted' ? 'dotted' : edge.thickness === 'thick' ? 'thick' : 'solid',
  marks: [markOf(edge.arrowTypeStart), markOf(edge.arrowTypeEnd)],
});

export function readBlock(parsed: BlockModel): Diagram {
  const nodesIn = ({ children = [] }: Block, parent?: string): DiagramNode[] =>
    children
      .filter(({ type }) => type !== 'space')
      .flatMap((block) => [
        {
          id: block.id,
          ...richLabel(block.label),
          shape: shapeOf(block.type),
          group: block.type === 'composite',
          parent,
          hidden: isHidden(parsed.classes, block.classes, block.styles),
        },
        ...nodesIn(block, block.id),
      ]);
  return {
    type: 'block',
    title: plainLabel(parsed.title).lines,
    nodes: nodesIn(parsed.root),
    edges: parsed.edges.map(edgeOf),
    blocks: gridOf(parsed.root),
  };
}
