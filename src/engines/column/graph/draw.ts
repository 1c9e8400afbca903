/** Writes an arranged graph with the tags that Pele drew for it, so that it keeps their look, classes and ids. */
import type { Box, Point, Size } from '../../../shared/geometry.js';
import { className } from '../../markup/names.js';
import { createTag, numbersIn } from '../../markup/query.js';
import { childTags, hasClass, styleOf } from '../../markup/tag.js';
import { isTag, type Tag } from '../../markup/tree.js';
import { isLabelPart } from '../redraw/label.js';
import { GAPS, type Arrangement } from './layout/types.js';
import { cornersOnly, pathThrough, towards } from './lines.js';
import { wayFrom } from './marks.js';
import type { MeasuredEdge, MeasuredEnd, MeasuredGraph, MeasuredNode } from './measure.js';
import { landing, moved } from './shapes.js';
import { movedText, titleOf } from './text.js';

/** Pixels around the drawing, and under its title. */
export const MARGIN = 6;
const UNDER_TITLE = 12;

/** Each of Pele's tags that has changed, with what takes its place. */
export type Changes = Map<Tag, Tag | Tag[]>;

const changed = (tag: Tag, attributes: Parameters<typeof createTag>[1], children = tag.children): Tag =>
  createTag(tag.name, { ...tag.attributes, ...attributes }, children);

const replaced = (children: Tag['children'], changes: Changes): Tag['children'] =>
  children.flatMap((child) => (isTag(child) && changes.get(child)) || child);

/** A group's frame, with the line under a composite state's name. If it had a title, the new one is taken out of `title`. */
function framed(tag: Tag, box: Box, heading: number, title: Tag[]): Tag {
  const children = childTags(tag).flatMap((part) => {
    if (part.name === 'a') return framed(part, box, heading, title);
    if (part.name === 'rect') return [changed(part, { ...box })];
    if (part.name === 'path')
      return changed(part, { d: `M${box.x},${box.y + heading}H${box.x + box.width}` });
    return isLabelPart(part) ? title.splice(0) : part;
  });
  return { ...tag, children };
}

export function drawNode(node: MeasuredNode, box: Box, titleBox: Box | undefined, changes: Changes): void {
  const { tag, raisedTitle } = node;
  if (!tag) return;
  if (!node.group)
    return void changes.set(node.original ?? tag, moved(tag, box.x - node.box.x, box.y - node.box.y));
  const title = titleBox ? node.title!.draw(titleBox) : [];
  // Pele raises a title above the edges that cross it. None does here, so it goes back into its frame.
  if (raisedTitle) changes.set(raisedTitle, []);
  const frame = framed(tag, box, (titleBox?.height ?? 0) + 2 * GAPS.title, title);
  changes.set(tag, { ...frame, children: [...frame.children, ...title] });
}

/** Beside the line, on the right where that runs up or down. */
function drawCount({ countTag, countSize }: MeasuredEnd, tip: Point, way: Point, changes: Changes): void {
  if (!countTag || !countSize) return;
  const y = way.y > 0 ? tip.y - countSize.height - 2 : tip.y + 2;
  changes.set(countTag, movedText(countTag, { x: tip.x + GAPS.text - countSize.x, y: y - countSize.y }));
}

/** Dashes are counted from the start of a line. Where lines end on one trunk, theirs would fill each other's gaps. */
function dashesFromEnd(edge: Tag, line: Tag, length: number): number | undefined {
  const stated = [line, edge].map(
    (tag) => styleOf(tag, 'stroke-dasharray') ?? tag.attributes['stroke-dasharray'],
  );
  const period = 2 * numbersIn(stated[0] ?? stated[1]).reduce((total, dash) => total + dash, 0);
  return period ? period - (length % period) : undefined;
}

function drawEdge(
  edge: MeasuredEdge,
  arrangement: Arrangement,
  nodes: Map<string, MeasuredNode>,
  changes: Changes,
): void {
  const { tag, labelTag, labelSize } = edge;
  const centre = arrangement.labels.get(edge)!;
  if (labelTag && labelSize) {
    const { x, y, width, height } = labelSize;
    changes.set(labelTag, moved(labelTag, centre.x - width / 2 - x, centre.y - height / 2 - y));
  }
  if (!tag) return;

  const corners = cornersOnly(arrangement.routes.get(edge)!);
  for (const end of [edge.from, edge.to]) {
    const node = nodes.get(end.id)!;
    const [{ bounds }, box, way] = [
      node.shape,
      arrangement.boxes.get(node)!,
      wayFrom(corners[1]!, corners[0]!),
    ];
    const [dx, dy] = [box.x - bounds.x, box.y - bounds.y];
    const { x, y } = landing(node.shape, { x: corners[0]!.x - dx, y: corners[0]!.y - dy }, way);
    const tip = { x: x + dx, y: y + dy };
    for (const [old, mark] of end.marks!.draw(tip, way)) changes.set(old, mark);
    drawCount(end, tip, way, changes);
    corners[0] = towards(tip, corners[1]!, end.marks!.trim);
    corners.reverse();
  }
  const [line] = childTags(tag) as [Tag];
  const { d, length } = pathThrough(corners);
  const offset = arrangement.merging.has(edge) ? dashesFromEnd(tag, line, length) : undefined;
  changes.set(line, changed(line, { d, 'stroke-dashoffset': offset }));
  changes.set(tag, { ...tag, children: replaced(tag.children, changes) });
}

/** A casing is a copy of an edge's line and marks, and is known by having the same geometry. */
function redrawnCasings(layer: Tag, changes: Changes): Tag {
  const keyOf = ({ attributes: { d, cx, cy } }: Tag): string => d ?? `${cx} ${cy}`;
  const copies = new Map([...changes].map(([old, tag]) => [keyOf(old), tag as Tag]));
  const redrawn = (tag: Tag): Tag[] => {
    if (tag.name === 'g') return [{ ...tag, children: childTags(tag).flatMap(redrawn) }];
    const copy = copies.get(keyOf(tag));
    return copy
      ? [changed(tag, { d: copy.attributes.d, cx: copy.attributes.cx, cy: copy.attributes.cy })]
      : [];
  };
  return redrawn(layer)[0]!;
}

/** A line across a state between each two of its concurrent regions. */
function dividersOf({ nodes }: MeasuredGraph, { boxes, width }: Arrangement): Tag[] {
  return [undefined, ...nodes].flatMap((state) => {
    const regions = nodes.filter(({ isFrameless, parent }) => isFrameless && parent === state?.id);
    const frame = state ? boxes.get(state)! : { x: 0, width };
    return regions.slice(1).map((region, i) => {
      const above = boxes.get(regions[i]!)!;
      const y = (above.y + above.height + boxes.get(region)!.y) / 2;
      return createTag('path', {
        class: className('divider'),
        d: `M${frame.x},${y}H${frame.x + frame.width}`,
      });
    });
  });
}

/** `limit` is the width at which the diagram's title wraps. */
export function drawGraph(graph: MeasuredGraph, arrangement: Arrangement, limit: number): Tag {
  const changes: Changes = new Map();
  const nodes = new Map(graph.nodes.map((node) => [node.id, node]));
  for (const node of graph.nodes)
    drawNode(node, arrangement.boxes.get(node)!, arrangement.titles.get(node), changes);
  for (const edge of graph.edges) drawEdge(edge, arrangement, nodes, changes);
  const content = graph.layers.map((layer) => {
    if (hasClass(layer, 'casings')) return redrawnCasings(layer, changes);
    if (hasClass(layer, 'dividers')) return { ...layer, children: dividersOf(graph, arrangement) };
    if (childTags(layer).some((part) => !changes.has(part)))
      throw new Error('A part of the drawing is not in its model.');
    return { ...layer, children: replaced(layer.children, changes) };
  });

  return pictureOf(graph, content, arrangement, limit);
}

/** The whole drawing, with its title and margins, around layers that start at the origin and have this size. */
export function pictureOf({ tree, font }: MeasuredGraph, layers: Tag[], size: Size, limit: number): Tag {
  const title = titleOf(childTags(tree), font);
  const heading = title?.sizeAt(Math.max(limit, size.width)) ?? { width: 0, height: -UNDER_TITLE };
  const width = Math.ceil(Math.max(size.width, heading.width) + 2 * MARGIN);
  const top = MARGIN + heading.height + UNDER_TITLE;
  const height = Math.ceil(top + size.height + MARGIN);
  return changed(tree, { viewBox: `0 0 ${width} ${height}`, width, height }, [
    ...childTags(tree).filter((tag) => tag.name !== 'g' && !isLabelPart(tag)),
    ...(title?.draw({ ...heading, x: (width - heading.width) / 2, y: MARGIN }) ?? []),
    moved(createTag('g', {}, layers), (width - size.width) / 2, top),
  ]);
}
