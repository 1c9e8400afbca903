export {};

declare module './types.js' {
  interface GraphNode {
    kind?: 'start' | 'end' | 'note';
    details?: string[];
  }
  interface GraphEdge {
    kind?: 'link' | 'mutual' | 'message' | 'inherits' | 'contains' | 'branch';
    counts?: [from: string, to: string];
  }
  interface GraphAside {
    kind: 'note' | 'frame';
    label: string;
    after: number;
    elements: SVGElement[];
  }
  interface Graph {
    asides?: GraphAside[];
  }
}
