/** What the stacked layout is given and what it returns. It knows sizes in pixels, and nothing of markup. */
import type { Box, Point, Size } from '../../../../shared/geometry.js';
import type * as layers from '../../../../shared/layout/levels.js';
import type * as wires from '../../../../shared/layout/wires.js';

/** A group's size is worked out from its members, so its own is not read. */
export interface SizedNode extends wires.LayoutNode, Size {
  /** The part of its top and bottom that is flat, from its left edge. Edges meet other shapes near the middle. */
  flat?: [from: number, to: number];
  /** The size of a group's title, wrapped to a width as far as it can be. */
  titleSize?(width: number): Size;
  /** Whether a group has no frame, and so needs no padding at its sides. */
  isFrameless?: boolean;
}

export interface SizedEnd extends wires.LayoutEnd {
  /** How much of the line its mark covers. */
  reach: number;
  countSize?: Size;
}

export interface SizedEdge extends wires.LayoutEdge {
  from: SizedEnd;
  to: SizedEnd;
  /** Set if `label` is not empty. */
  labelSize?: Size;
}

export interface SizedGraph {
  nodes: SizedNode[];
  edges: SizedEdge[];
  /** Whether the edges run upwards. */
  isReversed: boolean;
}

export interface Arrangement extends Size {
  boxes: Map<SizedNode, Box>;
  /** The boxes of the groups' titles. */
  titles: Map<SizedNode, Box>;
  /** The corners of each edge, from the box of its `from` to the box of its `to`. */
  routes: Map<SizedEdge, Point[]>;
  /** The centres of the edges' labels. */
  labels: Map<SizedEdge, Point>;
  /** The edges whose `to` is on a trunk that they share with others. */
  merging: Set<SizedEdge>;
}

export type Wire = wires.Wire<SizedNode, SizedEdge>;
export type Item = layers.Item<SizedNode, SizedEdge>;
export type Port = layers.Port<SizedNode, SizedEdge>;
export type Segment = layers.Segment<SizedNode, SizedEdge>;
export type Level = layers.Level<SizedNode, SizedEdge>;

/** Pixels. */
export const GAPS = {
  /** Between two nodes in a row. */
  nodes: 18,
  /** Between two lines that run side by side. */
  lines: 11,
  /** Between a line and a node that it passes. */
  passing: 14,
  /** Between two labels in a row, which must not read as one. */
  labels: 16,
  /** Beside a label or a title. */
  text: 8,
  /** Between two edges that end on the same side of a node. */
  ports: 18,
  /** Inside a group's frame. */
  padding: 12,
  /** Above and below a group's title. */
  title: 6,
};

export const paddingOf = ({ isFrameless }: SizedNode): number => (isFrameless ? 0 : GAPS.padding);

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

export const most = (values: number[]): number => values.reduce((a, b) => Math.max(a, b), 0);
