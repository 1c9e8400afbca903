/** A network as text: boxes in layers, and edges that never run along each other. */
import { box, framed, type Box } from '../cells/boxes.js';
import type { Glyphs } from '../cells/glyphs.js';
import type { Figure } from '../cells/grid.js';
import { widest, widthOf, wrap } from '../cells/words.js';
import { figureOf } from './draw.js';
import { levelsOf } from './levels.js';
import { order } from './order.js';
import type { Edge, Network, Node, Try } from './types.js';

/** Members in columns, if there is room. The last column wraps under itself. */
function table(rows: string[][], room: number): string[] {
  const widths = (rows[0] ?? []).map((_, i) => widest(rows.map((row) => row[i]!)));
  const last = widths.filter(Boolean).length - 1;
  return rows.flatMap((row) => {
    const cells = row
      .map((cell, i) => cell + ' '.repeat(widths[i]! - widthOf(cell)))
      .filter((_, i) => widths[i]);
    const head = cells.slice(0, last).join(' ') + (last > 0 ? ' ' : '');
    const rest = room - widthOf(head);
    if (last < 1 || rest < Math.min(12, widthOf(cells[last]!)) || head.includes('\n'))
      return wrap(row.filter(Boolean).join(' '), room).map((line, i) => (i ? `  ${line}` : line));
    const [first = '', ...more] = wrap(cells[last]!.trimEnd(), rest);
    return [(head + first).trimEnd(), ...more.map((line) => ' '.repeat(widthOf(head)) + line)];
  });
}

/** The parts of a network that no edge joins. `rootOf` gives the outermost node around an edge's end. */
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

/** Side by side while there is room, and then in a new row. */
function shelves(figures: Figure[], room: number): Figure {
  let [x, y, width, height] = [0, 0, 0, 0];
  const placed = figures.map((figure) => {
    if (x && x + figure.width > room) [x, y] = [0, height + 1];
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

export function network(
  { nodes, edges: all, direction = 'TB' }: Network,
  attempt: Try,
  glyphs: Glyphs,
): Figure {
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
  const edges = all.filter(({ from, to }) => byId.has(from.id) && byId.has(to.id));
  // A group whose border no edge crosses is laid out by itself, and may have a direction of its own.
  const crossed = new Set(
    edges.flatMap(({ from, to }) => {
      const [a, b] = [around.get(from.id)!, around.get(to.id)!];
      return [...a, ...b].filter((group) => a.includes(group) !== b.includes(group));
    }),
  );
  const homeOf = (id: string): Node | undefined => around.get(id)!.find((group) => !crossed.has(group));

  function inside(home: Node | undefined, given: string, room: number): Figure {
    const way = attempt.direction ?? given;
    const isLevel = /^(LR|RL|[<>])$/.test(way);
    const boxOf = (node: Node): Box => {
      if (node.group)
        return framed(wrap(node.label, attempt.wrap + 8), inside(node, node.direction ?? way, room - 4));
      const name = node.sign ? [glyphs.signs[node.sign]] : wrap(node.label, attempt.wrap);
      return box(
        name,
        node.stroke ?? 'solid',
        node.sections?.map((rows) => table(rows, attempt.wrap * 2)),
      );
    };
    const rootOf = (id: string): Node =>
      [byId.get(id)!, ...around.get(id)!].find(({ parent }) => byId.get(parent!) === home)!;
    const own = nodes.filter(({ id }) => homeOf(id) === home);
    const ownEdges = edges.filter(({ from }) => homeOf(from.id) === home);
    const figures = islands(
      own.filter((node) => rootOf(node.id) === node),
      ownEdges,
      rootOf,
    ).map((island) => {
      const level = levelsOf(
        own.filter(({ id }) => island.has(rootOf(id))),
        ownEdges.filter(({ from }) => island.has(rootOf(from.id))),
        /^(BT|RL|[<^])$/.test(way),
        isLevel ? undefined : attempt.abreast,
      );
      order(level);
      return figureOf(level, { ...attempt, isLevel, boxOf });
    });
    return shelves(figures, isLevel ? 0 : room);
  }
  return inside(undefined, direction, attempt.room);
}
