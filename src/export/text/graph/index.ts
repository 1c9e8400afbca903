/** A graph as text: boxes in layers, and edges that never run along each other. */
import type { Diagram, Direction, Row } from '../../../shared/model/diagram.js';
import { strokeOf, symbolOf } from '../cells/appearance.js';
import { box, framed, type Stretchable } from '../cells/boxes.js';
import type { Glyphs } from '../cells/glyphs.js';
import type { Figure } from '../cells/grid.js';
import { printable, safe, widest, widthOf, wrap } from '../cells/words.js';
import { figureOf } from './draw.js';
import { edgeOf } from './edges.js';
import { layersOf } from './levels.js';
import { order } from '../../../shared/layout/order.js';
import type { Edge, Node, Attempt } from './types.js';

/** Members in columns, if they fit. The last column wraps under itself. */
function table(rows: string[][], limit: number): string[] {
  const widths = (rows[0] ?? []).map((_, i) => widest(rows.map((row) => row[i]!)));
  const last = widths.filter(Boolean).length - 1;
  return rows.flatMap((row) => {
    const cells = row
      .map((cell, i) => cell + ' '.repeat(widths[i]! - widthOf(cell)))
      .filter((_, i) => widths[i]);
    const head = cells.slice(0, last).join(' ') + (last > 0 ? ' ' : '');
    const rest = limit - widthOf(head);
    if (last < 1 || rest < Math.min(12, widthOf(cells[last]!)) || head.includes('\n'))
      return wrap(row.filter(Boolean).join(' '), limit).map((line, i) => (i ? `  ${line}` : line));
    const [first = '', ...more] = wrap(cells[last]!.trimEnd(), rest);
    return [(head + first).trimEnd(), ...more.map((line) => ' '.repeat(widthOf(head)) + line)];
  });
}

/** The parts of a graph that no edge joins. `rootOf` gives the outermost node around an edge's end. */
function islands(roots: Node[], edges: Edge[], rootOf: (id: string) => Node): Set<Node>[] {
  const island = new Map(roots.map((node) => [node, new Set([node])]));
  for (const { from, to } of edges) {
    const [small, large] = [from, to]
      .map(({ id }) => island.get(rootOf(id))!)
      .sort((a, b) => a.size - b.size);
    if (small !== large) for (const node of small!) island.set(node, large!.add(node));
  }
  return [...new Set(island.values())];
}

/** Side by side while they fit, and then in a new row. */
function shelves(figures: Figure[], limit: number): Figure {
  let [x, y, width, height] = [0, 0, 0, 0];
  const placed = figures.map((figure) => {
    if (x && x + figure.width > limit) [x, y] = [0, height + 1];
    const spot = { figure, x, y };
    [width, height] = [Math.max(width, x + figure.width), Math.max(height, y + figure.height)];
    x += figure.width + 2;
    return spot;
  });
  return {
    width,
    height,
    draw: (grid, left, top) => placed.forEach(({ figure, x, y }) => figure.draw(grid, left + x, top + y)),
  };
}

const cellsOf = ({ cells, classifier = '' }: Row): string[] => cells.map((cell) => safe(cell + classifier));

function nodeBox(node: Node, columns: number, glyphs: Glyphs): Stretchable {
  const { lines, annotations = [], description = [], sections = [] } = node;
  const symbol = symbolOf(node);
  const name = printable([...annotations.map((word) => `<<${word}>>`), ...lines]);
  return box(
    symbol ? [glyphs.symbols[symbol]] : wrap(name, columns),
    strokeOf(node),
    [description.map((text) => ({ cells: [text] })), ...sections].map((rows) =>
      table(rows.map(cellsOf), columns * 2),
    ),
  );
}

/** Each concurrent region that has a state is drawn as a group with no title. */
function withRegions({ nodes, regions = [] }: Diagram): Node[] {
  const waiting = new Map(regions.map((region) => [region.id, region]));
  return nodes.flatMap((node): Node[] => {
    if (node.region === undefined) return [node];
    const member = { ...node, parent: node.region };
    const region = waiting.get(node.region);
    waiting.delete(node.region);
    return region ? [{ ...region, label: '', lines: [], shape: 'box', group: true }, member] : [member];
  });
}

export function graphFigure(diagram: Diagram, attempt: Attempt, glyphs: Glyphs): Figure {
  const nodes = withRegions(diagram);
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const around = new Map<string, Node[]>();
  for (const node of nodes) {
    const groups: Node[] = [];
    for (
      let group = byId.get(node.parent!);
      group && !groups.includes(group);
      group = byId.get(group.parent!)
    )
      groups.push(group);
    around.set(node.id, groups);
  }
  const edges = diagram.edges.map(edgeOf).filter(({ from, to }) => byId.has(from.id) && byId.has(to.id));
  // A group whose border no edge crosses is laid out by itself, and may have a direction of its own.
  const crossed = new Set(
    edges.flatMap(({ from, to }) => {
      const [a, b] = [around.get(from.id)!, around.get(to.id)!];
      return [...a, ...b].filter((group) => a.includes(group) !== b.includes(group));
    }),
  );
  const homeOf = (id: string): Node | undefined => around.get(id)!.find((group) => !crossed.has(group));

  function inside(home: Node | undefined, given: Direction, limit: number): Figure {
    const way = attempt.direction ?? given;
    const isLevel = way === 'LR' || way === 'RL';
    const boxOf = (node: Node): Stretchable =>
      node.group
        ? framed(
            wrap(printable(node.lines), attempt.wrap + 8),
            inside(node, node.direction ?? way, limit - 4),
          )
        : nodeBox(node, attempt.wrap, glyphs);
    const rootOf = (id: string): Node =>
      [byId.get(id)!, ...around.get(id)!].find(({ parent }) => byId.get(parent!) === home)!;
    const own = nodes.filter(({ id }) => homeOf(id) === home);
    const ownEdges = edges.filter(({ from }) => homeOf(from.id) === home);
    const figures = islands(
      own.filter((node) => rootOf(node.id) === node),
      ownEdges,
      rootOf,
    ).map((island) => {
      const level = layersOf(
        own.filter(({ id }) => island.has(rootOf(id))),
        ownEdges.filter(({ from }) => island.has(rootOf(from.id))),
        way === 'BT' || way === 'RL',
        isLevel ? undefined : attempt.abreast,
      );
      order(level);
      return figureOf(level, { ...attempt, isLevel, boxOf });
    });
    return shelves(figures, isLevel ? 0 : limit);
  }
  return inside(undefined, diagram.direction ?? 'TB', attempt.limit);
}
