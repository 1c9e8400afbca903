/** A block diagram as text: blocks where their author put them, and edges that find a way between. */
import type { BlockCell, BlockGrid, Diagram } from '../../../shared/model/diagram.js';
import { strokeOf } from '../cells/appearance.js';
import { box, framed, type Stretchable } from '../cells/boxes.js';
import type { Glyphs } from '../cells/glyphs.js';
import { armTowards, Grid, type Figure, type Point } from '../cells/grid.js';
import { printable, widest, widthOf, wrap } from '../cells/words.js';
import { edgeOf } from '../graph/edges.js';
import { graphFigure } from '../graph/index.js';
import type { Edge, Node, Attempt } from '../graph/types.js';
import { route, type Area } from './route.js';

/** In the order of the glyphs. */
const WAYS = ['up', 'right', 'down', 'left'];
/** With more edges than this, a search for each would take too long. */
const MOST_ROUTES = 150;

/** The nodes, with an arrow after the label of each block arrow for every way that it points. */
function withArrows(nodes: Node[], blocks: BlockGrid, glyphs: Glyphs): Node[] {
  const cellsIn = ({ cells }: BlockGrid): BlockCell[] =>
    cells.flatMap((cell) => [cell, ...(cell.grid ? cellsIn(cell.grid) : [])]);
  const ways = new Map(cellsIn(blocks).map(({ id, arrows }) => [id, arrows]));
  return nodes.map((node) => {
    const arrows = (ways.get(node.id) ?? []).map((way) => glyphs.marks.arrow.split(' ')[WAYS.indexOf(way)]);
    return { ...node, lines: [printable(node.lines), ...arrows].join(' ').split('\n') };
  });
}

/** Columns are all as wide, and each row is as high as its highest block. */
function arrange(blocks: BlockGrid, gap: Point, boxOf: (cell: BlockCell) => Stretchable | undefined): Figure {
  const { columns } = blocks;
  let [column, row] = [0, 0];
  const cells = blocks.cells.map((cell) => {
    const span = Math.min(cell.span, columns ?? 100);
    if (columns && column + span > columns) [column, row] = [0, row + 1];
    return { box: boxOf(cell), span, row, column: (column += span) - span };
  });
  const pitch = Math.max(
    gap[0] + 5,
    ...cells.map(({ box, span }) => Math.ceil(((box?.width ?? 0) + gap[0]) / span)),
  );
  const tops = [0];
  for (let i = 0; i <= row; i++)
    tops.push(
      tops[i]! + gap[1] + Math.max(1, ...cells.map((cell) => (cell.row === i && cell.box?.height) || 0)),
    );
  return {
    width: pitch * Math.max(1, ...cells.map(({ column, span }) => column + span)) - gap[0],
    height: tops.at(-1)! - gap[1],
    draw(grid, x, y) {
      for (const { box, span, row, column } of cells)
        box?.draw(
          grid,
          x + column * pitch,
          y + tops[row]!,
          span * pitch - gap[0],
          tops[row + 1]! - tops[row]! - gap[1],
        );
    },
  };
}

/** Writes a label on a straight stretch of its path, as near the middle as it fits. */
function placeLabel(grid: Grid, path: Point[], lines: string[]): (() => void) | undefined {
  const onPath = new Map(path.map((cell, i) => [String(cell), i]));
  const middle = path.length / 2;
  for (const [i, [x, y]] of [...path.entries()].sort(
    ([a], [b]) => Math.abs(a - middle) - Math.abs(b - middle),
  )) {
    const isLevel = path[i + 1]?.[1] === y;
    const [width, top] = [widest(lines) + 2, y - ((lines.length - 1) >> 1)];
    const [left, length] = [x - (width >> 1), isLevel ? width : lines.length];
    const indexAt = (n: number): number => onPath.get(String(isLevel ? [left + n, y] : [x, top + n])) ?? -1;
    // The line shows on both sides of the label, clear of the marks at its ends.
    let fits = Array.from({ length: length + 2 }, (_, n) => indexAt(n - 1)).every(
      (at) => at > 0 && at < path.length - 1,
    );
    for (let n = 0; n < width * lines.length && fits; n++) {
      const cell: Point = [left + (n % width), top + Math.floor(n / width)];
      fits = !grid.at(...cell) && (!onPath.has(String(cell)) || (isLevel ? cell[1] === y : cell[0] === x));
    }
    if (fits)
      return () =>
        grid.centred(
          x,
          top,
          lines.map((line) => ` ${line} `),
        );
  }
  return undefined;
}

/** Undefined if an edge finds no way, or a label no place. */
function drawSpaced(
  blocks: BlockGrid,
  nodes: Map<string | undefined, Node>,
  edges: Edge[],
  gap: Point,
  limit: number,
  glyphs: Glyphs,
): Grid | undefined {
  const grid = new Grid(glyphs);
  const areas = new Map<string, Area>();
  const boxOf = (cell: BlockCell): Stretchable | undefined => {
    const node = nodes.get(cell.id);
    const content = cell.grid && arrange(cell.grid, gap, boxOf);
    // A hidden block leaves a space, and a hidden group leaves its members.
    if (!node) return content;
    const label = printable(node.lines);
    const [padX, padY] = edges.length ? [2, 1] : [0, 0];
    const own = content
      ? framed(wrap(label, limit + 8), {
          width: content.width + 2 * padX,
          height: content.height + 2 * padY,
          draw: (grid, x, y) => content.draw(grid, x + padX, y + padY),
        })
      : box(wrap(label, limit * cell.span), strokeOf(node));
    return {
      ...own,
      draw(grid, x, y, width, height) {
        areas.set(node.id, { x, y, width, height });
        own.draw(grid, x, y, width, height);
      },
    };
  };
  const { width, height, draw } = arrange(blocks, gap, boxOf);
  draw(grid, 0, 0);

  const bounds = { x: -gap[0], y: -gap[1], width: width + 2 * gap[0], height: height + 2 * gap[1] };
  const distance = ({ from, to }: Edge): number => {
    const [a, b] = [areas.get(from.id)!, areas.get(to.id)!];
    return Math.abs(a.x - b.x) + 2 * Math.abs(a.y - b.y);
  };
  const drawn = edges.filter(({ from, to }) => areas.has(from.id) && areas.has(to.id));
  for (const edge of drawn.sort((a, b) => distance(a) - distance(b))) {
    const path = route(grid, areas.get(edge.from.id)!, areas.get(edge.to.id)!, bounds);
    const write =
      path && (edge.label ? placeLabel(grid, path, wrap(edge.label, Math.min(limit, 16))) : () => {});
    if (!write) return undefined;
    grid.line(path, { stroke: edge.stroke!, tone: 'muted', net: edge });
    for (const [{ mark }, end, next] of [
      [edge.from, path[0]!, path[1]!],
      [edge.to, path.at(-1)!, path.at(-2)!],
    ] as const) {
      if (mark) grid.mark(next, mark, armTowards(next, end));
      else grid.join(end, armTowards(end, next));
    }
    write();
  }
  return grid;
}

export function drawBlocks(diagram: Diagram, blocks: BlockGrid, attempt: Attempt, glyphs: Glyphs): Grid {
  const nodes = withArrows(diagram.nodes, blocks, glyphs);
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const edges = diagram.edges.map(edgeOf);
  const label = Math.max(
    0,
    ...edges.map((edge) => widthOf(wrap(edge.label, 16).sort((a, b) => b.length - a.length)[0] ?? '')),
  );
  const gaps: Point[] = edges.length ? [[4, 3], [7, 4], [label + 7, 5], [label + 13, 8]] : [[1, 0]]; // prettier-ignore
  for (const gap of edges.length > MOST_ROUTES ? [] : gaps) {
    const grid = drawSpaced(blocks, byId, edges, gap, attempt.wrap, glyphs);
    if (grid) return grid;
  }

  // Showing every edge matters more than the author's grid, so the blocks are laid out as a flowchart's nodes are.
  const grid = new Grid(glyphs);
  graphFigure({ ...diagram, nodes }, attempt, glyphs).draw(grid, 0, 0);
  return grid;
}
