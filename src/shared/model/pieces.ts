import type { GraphAside, GraphEdge, GraphNode } from './graph.js';

/** A part of a drawing that can be dimmed or covered: a node or group, an edge, or a note or frame of a sequence. */
export type Piece = GraphNode | GraphEdge | GraphAside;

export const isEdge = (piece?: Piece): piece is GraphEdge => !!piece && 'from' in piece;
export const isNode = (piece?: Piece): piece is GraphNode => !!piece && 'id' in piece && !isEdge(piece);
