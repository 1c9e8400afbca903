/** The model of a diagram (`diagram.ts`), with the elements that draw each part. */
import type { Diagram, DiagramEdge, DiagramNode } from './diagram.js';

export interface GraphNode extends DiagramNode {
  /** Every element that draws the node; the first is the main one. */
  elements: SVGElement[];
  /** The rows of its `sections`, each as one line. */
  details: string[];
}

export interface GraphEdge extends DiagramEdge {
  /** The line, its arrowheads and its label. */
  elements: SVGElement[];
}

/** A part of a sequence diagram that is neither a participant nor a message. */
export interface GraphAside {
  /** A `frame` (loop, alt, background, activation bar) belongs with whatever comes next. */
  kind: 'note' | 'frame';
  label: string;
  /** How many edges come before it. */
  after: number;
  elements: SVGElement[];
}

/** Its nodes and edges are those that a reader can see. A group comes before its members. A chart has none. */
export interface Graph extends Diagram {
  nodes: GraphNode[];
  edges: GraphEdge[];
  /** Every edge in source order, with the invisible ones, which only a layout needs. */
  layoutEdges: DiagramEdge[];
  /** From top to bottom. Only a sequence diagram has the list. */
  asides?: GraphAside[];
}
