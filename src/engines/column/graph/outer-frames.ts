/** The groups that hold a whole graph. They cannot be cut, so they are drawn anew around all of its lines. */
import type { Point, Size } from '../../../shared/geometry.js';
import { drawNode, type Changes } from './draw.js';
import { GAPS } from './layout/types.js';
import type { MeasuredGraph, MeasuredNode } from './measure.js';

/** From the outermost in. A group at which an edge ends is not one of them. */
export function outerGroupsOf(graph: MeasuredGraph, parent?: string): MeasuredNode[] {
  const [only, other] = graph.nodes.filter((node) => node.parent === parent);
  if (other || !only?.group || graph.edges.some(({ from, to }) => [from.id, to.id].includes(only.id)))
    return [];
  const members = graph.nodes.filter((node) => node.parent === only.id);
  if (!members.length || members.some(({ isFrameless }) => isFrameless)) return [];
  return [only, ...outerGroupsOf(graph, only.id)];
}

/** What the frames take of a drawing's width. */
export const widthOfFrames = (groups: MeasuredNode[]): number => 2 * GAPS.padding * groups.length;

/** Draws the frames around content of some size. Returns where the content goes, and the size of the whole. */
export function drawFrames(
  groups: MeasuredNode[],
  content: Size,
  changes: Changes,
): { origin: Point; size: Size } {
  const titles = groups.map(({ titleSize }) => titleSize?.(content.width) ?? { width: 0, height: 0 });
  const headings = titles.map(({ height }) => height + 2 * GAPS.title + GAPS.padding);
  const size = {
    width: content.width + widthOfFrames(groups),
    height: headings.reduce((total, heading) => total + heading + GAPS.padding, content.height),
  };
  let box = { x: 0, y: 0, ...size };
  groups.forEach((group, i) => {
    const [x, heading] = [box.x + GAPS.padding, headings[i]!];
    drawNode(group, box, group.title && { ...titles[i]!, x, y: box.y + GAPS.title }, changes);
    const [width, height] = [box.width - 2 * GAPS.padding, box.height - heading - GAPS.padding];
    box = { x, y: box.y + heading, width, height };
  });
  return { origin: box, size };
}
