/** Joins the model of a graph to the tags that Pele drew for it, and measures them. */
import type { Box } from '../../../shared/geometry.js';
import { remembered } from '../../../shared/layout/wires.js';
import type { Diagram, DiagramEdge, DiagramNode } from '../../../shared/model/diagram.js';
import type { PeleClass } from '../../markup/names.js';
import { childTags, hasClass } from '../../markup/tag.js';
import type { Tag } from '../../markup/tree.js';
import type { Font } from '../redraw/label.js';
import type { SizedEdge, SizedEnd, SizedGraph, SizedNode } from './layout/types.js';
import { marksOf, type Marks } from './marks.js';
import { boxOf, contentsOf, originOf, rectangle, shapeOf, type Shape } from './shapes.js';
import { textBounds, titleOf, type Title } from './text.js';

export interface MeasuredNode extends SizedNode {
  /** None for a concurrent region. */
  model?: DiagramNode;
  /** None if a style hides it. */
  tag?: Tag;
  /** The tag in Pele's tree, of which `tag` may be a changed copy. */
  original?: Tag;
  shape: Shape;
  /** Where Pele drew it. */
  box: Box;
  title?: Title;
  /** The group that holds its title, if Pele drew that above the edges. */
  raisedTitle?: Tag;
}

export interface MeasuredEnd extends SizedEnd {
  marks?: Marks;
  countTag?: Tag;
  countSize?: Box;
}

export interface MeasuredEdge extends SizedEdge {
  from: MeasuredEnd;
  to: MeasuredEnd;
  model?: DiagramEdge;
  /** None if it is invisible. */
  tag?: Tag;
  labelTag?: Tag;
  labelSize?: Box;
}

export interface MeasuredGraph extends SizedGraph {
  nodes: MeasuredNode[];
  edges: MeasuredEdge[];
  tree: Tag;
  /** The groups of the drawing that hold its parts, such as all of its nodes, from the back to the front. */
  layers: Tag[];
  font: Font;
}

/** What a hidden node takes up, so that its edges have somewhere to end. */
const HIDDEN = rectangle({ x: -20, y: -12, width: 40, height: 24 });
const PICTURE_SHAPE = /^(?:image|svg)$/;

/** Pele moves all of its layers down in one group if there is a title. */
const layersOf = (tree: Tag): Tag[] =>
  childTags(tree).flatMap((tag) => (tag.name !== 'g' ? [] : tag.attributes.class ? tag : layersOf(tag)));

/** Hands out the tags of some classes by their ids, each once. */
function tagsById(parts: Tag[], ...names: PeleClass[]): (id: string) => Tag | undefined {
  const tags = new Map<string | undefined, Tag[]>();
  for (const tag of parts)
    if (names.some((name) => hasClass(tag, name)))
      remembered(tags, tag.attributes['data-id'], () => []).push(tag);
  return (id) => tags.get(id)?.shift();
}

/** A fork of a diagram that ran across stands upright, and has to lie down. */
function lyingDown(tag: Tag): Tag {
  const [x, y, width, height] = ['y', 'x', 'height', 'width'].map(
    (name) => tag.attributes[name]!,
  ) as string[];
  if (tag.name === 'rect' && +width! > +height!)
    return { ...tag, attributes: { ...tag.attributes, x: x!, y: y!, width: width!, height: height! } };
  return {
    ...tag,
    children: tag.children.map((child) => (typeof child === 'string' ? child : lyingDown(child))),
  };
}

function measuredNodes(diagram: Diagram, parts: Tag[], font: Font): MeasuredNode[] {
  const [nodeTag, groupTag, titleTag] = [
    tagsById(parts, 'node', 'note'),
    tagsById(parts, 'cluster'),
    tagsById(parts, 'cluster-title'),
  ];
  const ids = new Set(diagram.nodes.map(({ id }) => id));
  return diagram.nodes.map((model): MeasuredNode => {
    const { id, region } = model;
    const parent = region ?? (ids.has(model.parent!) ? model.parent : undefined);
    const original = nodeTag(id);
    if (original || !model.group) {
      const tag = original && model.shape === 'bar' ? lyingDown(original) : original;
      const isPicture =
        !!tag &&
        contentsOf(tag).some(
          ({ name, attributes }) => PICTURE_SHAPE.test(name) && +attributes.width! > 1.5 * font.size,
        );
      const shape = tag ? shapeOf(tag, font, isPicture) : HIDDEN;
      const [{ x, y, width, height }, origin] = [shape.bounds, tag ? originOf(tag) : shape.bounds];
      const box = { x: origin.x + x, y: origin.y + y, width, height };
      return { id, parent, model, tag, original, shape, box, width, height, flat: shape.flat };
    }
    const [frame, raisedTitle] = [groupTag(id), titleTag(id)];
    const contents = frame ? contentsOf(frame) : [];
    // A raised title is drawn twice, first as a halo.
    const raised = raisedTitle && childTags(raisedTitle);
    const title = titleOf(raised?.slice(raised.length / 2) ?? contents, font);
    const rect = contents.find(({ name }) => name === 'rect');
    const box = rect ? boxOf(rect) : HIDDEN.bounds;
    return {
      id,
      parent,
      model,
      tag: frame,
      shape: HIDDEN,
      box,
      width: 0,
      height: 0,
      group: true,
      title,
      raisedTitle,
      titleSize: title?.sizeAt,
    };
  });
}

function measuredEdges(diagram: Diagram, parts: Tag[]): MeasuredEdge[] {
  const [lineTag, labelTagOf] = [tagsById(parts, 'edge'), tagsById(parts, 'edge-label')];
  const counts = parts.filter((tag) => hasClass(tag, 'cardinality'));
  return diagram.edges.map((model): MeasuredEdge => {
    const [tag, labelTag] = [lineTag(model.id), labelTagOf(model.id)];
    // Pele draws an edge from the end that was written first.
    const [from, to] = (model.reversed ? [1, 0] : [0, 1]).map((end): MeasuredEnd => {
      const count = model.counts?.[end];
      const id = end ? model.to : model.from;
      return { id, mark: model.marks[end], reach: 0, count, countTag: count ? counts.shift() : undefined };
    }) as [MeasuredEnd, MeasuredEnd];
    const labelSize = labelTag && boxOf(childTags(labelTag)[0]!);
    return { from, to, model, tag, label: labelTag ? model.id : '', labelTag, labelSize };
  });
}

/** Adds what only a layout of ours needs: the look of each edge, and the marks and counts at its ends. */
export function withEnds(graph: MeasuredGraph): MeasuredGraph {
  const countFont = { ...graph.font, size: Math.round(graph.font.size * 0.8) };
  const edges = graph.edges.map((edge): MeasuredEdge => {
    const [line, ...markTags] = edge.tag ? childTags(edge.tag) : [];
    if (!line) return edge;
    const [from, to] = marksOf(line, markTags).map((marks, i): MeasuredEnd => {
      const end = i ? edge.to : edge.from;
      const countSize = end.countTag && textBounds([end.countTag], countFont);
      return { ...end, marks, reach: marks.reach, countSize };
    }) as [MeasuredEnd, MeasuredEnd];
    // Edges share a trunk only if they look the same.
    const stroke = JSON.stringify([
      { ...edge.tag!.attributes, 'data-id': '' },
      { ...line.attributes, d: '' },
    ]);
    return { ...edge, from, to, stroke };
  });
  return { ...graph, edges };
}

/** The concurrent regions of a state become groups with no frame, one under another. */
function withRegions({ regions = [] }: Diagram, nodes: MeasuredNode[], edges: MeasuredEdge[]): void {
  const previous = new Map<string | undefined, string>();
  for (const { id, parent } of regions) {
    nodes.push({
      id,
      parent,
      group: true,
      isFrameless: true,
      shape: HIDDEN,
      box: HIDDEN.bounds,
      width: 0,
      height: 0,
    });
    if (previous.has(parent))
      edges.push({ from: { id: previous.get(parent)!, reach: 0 }, to: { id, reach: 0 }, label: '' });
    previous.set(parent, id);
  }
}

/** Groups may list each other as members. The one that would close such a circle is taken out of it. */
function breakCircles(nodes: MeasuredNode[]): void {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  for (const node of nodes) {
    const seen = new Set<MeasuredNode>();
    for (let next = byId.get(node.parent!); next && !seen.has(next); next = byId.get(next.parent!))
      seen.add(next);
    if (seen.has(node)) node.parent = undefined;
  }
}

export function measureGraph(diagram: Diagram, tree: Tag, font: Font): MeasuredGraph {
  const layers = layersOf(tree);
  const parts = layers.flatMap(childTags);
  const [nodes, edges] = [measuredNodes(diagram, parts, font), measuredEdges(diagram, parts)];
  withRegions(diagram, nodes, edges);
  breakCircles(nodes);
  return { nodes, edges, isReversed: diagram.direction === 'BT', tree, layers, font };
}
