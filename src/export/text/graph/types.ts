/** Nodes and edges, as far as text can show them. */
import type { Mark, Sign, Stroke } from '../cells/glyphs.js';

export interface Node {
  id: string;
  label: string;
  stroke?: Stroke;
  /** Drawn in place of a label. */
  sign?: Sign;
  /** Lists of members, each a row of columns. */
  sections?: string[][][];
  parent?: string;
  group?: boolean;
  direction?: string;
}

export interface End {
  id: string;
  mark?: Mark;
  /** A cardinality. */
  count?: string;
}

export interface Edge {
  from: End;
  to: End;
  label: string;
  /** Without one, it only places its nodes. */
  stroke?: Stroke;
}

export interface Network {
  nodes: Node[];
  edges: Edge[];
  direction?: string;
}

/** One way of laying a diagram out. Each try is narrower than the one before. */
export interface Try {
  /** The columns at which a label wraps. */
  wrap: number;
  /** The columns that there are. */
  room: number;
  /** In place of the author's directions. */
  direction?: 'TB' | 'LR';
  /** How many nodes may stand side by side. */
  abreast?: number;
}
