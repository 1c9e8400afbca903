/** What the layout of a graph works with. */
import type * as layers from '../../../shared/layout/levels.js';
import type * as wires from '../../../shared/layout/wires.js';
import type { DiagramNode } from '../../../shared/model/diagram.js';
import type { MarkName, Stroke } from '../cells/glyphs.js';

export type Node = DiagramNode;

export interface End {
  id: string;
  mark?: MarkName;
  /** A cardinality. */
  count?: string;
}

/** An edge of the model in the order in which it was written, with its glyphs. */
export interface Edge {
  from: End;
  to: End;
  label: string;
  /** An invisible edge has none, and only places its nodes. */
  stroke?: Stroke;
}

export type Wire = wires.Wire<Node, Edge>;
export type Item = layers.Item<Node, Edge>;
export type Port = layers.Port<Node, Edge>;
export type Level = layers.Level<Node, Edge>;

/** One way of laying a diagram out. Each attempt is narrower than the one before. */
export interface Attempt {
  /** The columns at which a label wraps. */
  wrap: number;
  /** The columns that are available. */
  limit: number;
  /** If set, it overrides the author's directions. */
  direction?: 'TB' | 'LR';
  /** How many nodes may stand side by side. */
  abreast?: number;
}
