/**
 * The model of a diagram: what it says, with no positions and nothing of either engine.
 * `engines/model/` reads it, and `graph.ts` describes the same objects once they have their elements.
 */

export type Direction = 'TB' | 'BT' | 'LR' | 'RL';

/** Words without markup: tags, emphasis and entities have been resolved. Maths keeps its `$$`. */
export interface Labelled {
  /** All of the words, on one line. */
  label: string;
  /** The same words, divided where the author broke a line. Empty if there are none. */
  lines: string[];
}

/** How a participant of a sequence diagram is drawn, if not as a box. */
export type ParticipantShape =
  'actor' | 'boundary' | 'control' | 'entity' | 'database' | 'collections' | 'queue';

/** The family of a node's outline. Each of Mermaid's many shapes belongs to the one that is most like it. */
export type Shape =
  'box' | 'rounded' | 'circle' | 'cylinder' | 'diamond' | 'hexagon' | 'bar' | ParticipantShape;

/** What stands at one end of a line. */
export type Mark =
  | 'arrow'
  | 'open-arrow'
  | 'circle'
  | 'cross'
  // Class diagrams: inheritance, composition and aggregation.
  | 'triangle'
  | 'diamond'
  | 'hollow-diamond'
  // Sequence diagrams: one half of an arrowhead, filled or as a single stroke.
  | 'top-half'
  | 'bottom-half'
  | 'top-stroke'
  | 'bottom-stroke'
  // ER diagrams.
  | 'one'
  | 'zero-or-one'
  | 'one-or-more'
  | 'zero-or-more'
  | 'parent';

export interface Link {
  /** As the author wrote it. Check its scheme before it goes into markup. */
  href: string;
  target?: string;
  /** A participant may have several links, each with a name. */
  label?: string;
}

/** A member of a class, or an attribute of an entity. */
export interface Row {
  /** An entity has four: type, name, keys and comment. A member has one. */
  cells: string[];
  /** `$` for a static member, `*` for an abstract one. */
  classifier?: string;
}

export interface DiagramNode extends Labelled {
  /** The id that the author wrote. */
  id: string;
  shape: Shape;
  /** What a node that is not an ordinary one stands for. */
  kind?: 'start' | 'end' | 'note';
  /** A subgraph, composite state or namespace, drawn as a frame around other nodes. */
  group?: boolean;
  /** The id of the group that holds it. */
  parent?: string;
  /** The id of the concurrent region that it lies in. */
  region?: string;
  /** A group's own direction. */
  direction?: Direction;
  /** Such as a class's `interface`. */
  annotations?: string[];
  /** A class's attributes and its methods, or an entity's attributes. */
  sections?: Row[][];
  /** The paragraphs under a state's name. Its `label` ends with them, and its `lines` do not. */
  description?: string[];
  tooltip?: string;
  links?: Link[];
  /** A style hides it. It keeps its place in the layout, and its edges stay. */
  hidden?: boolean;
  /** A group or mindmap branch that a reader may fold, or unfold if it is `folded`. */
  foldable?: boolean;
  /** It is drawn as one node in place of all that it holds, and is then no `group`. */
  folded?: boolean;
}

export interface DiagramEdge extends Labelled {
  id: string;
  from: string;
  to: string;
  /** An invisible edge only places its nodes, though its label is drawn. */
  line: 'solid' | 'dotted' | 'thick' | 'invisible';
  marks: [from?: Mark, to?: Mark];
  /** How many there are at each end, such as `1` and `0..*`. */
  counts?: [from: string, to: string];
  /** How `from` stands to `to`, where that is not a plain arrow. */
  kind?: 'link' | 'mutual' | 'message' | 'inherits' | 'contains' | 'branch';
  /** The author wrote `to` first, as in `A <|-- B`, so a layout puts `to` first. */
  reversed?: boolean;
  /** A message's sequence number, if it is shown. */
  number?: number;
}

/** One of the parts of a composite state that are active at the same time. */
export interface Region {
  id: string;
  /** The id of the composite state. */
  parent?: string;
  direction?: Direction;
}

export type FrameKind = 'loop' | 'alt' | 'opt' | 'par' | 'critical' | 'break';

/** One thing that happens in a sequence diagram. Participants are named by their ids. */
export type SequenceEvent =
  | {
      kind: 'message';
      edge: DiagramEdge;
      /** The receiver first appears with this message. */
      creates: boolean;
      /** The participants whose lifelines end with it. */
      destroys: string[];
      /** Whether each end is a dot at the centre of its lifeline. */
      central: [from: boolean, to: boolean];
    }
  | ({ kind: 'note'; id: string; from: string; to: string; side: 'left' | 'right' | 'over' } & Labelled)
  | ({ kind: 'open'; frame: FrameKind } & Labelled)
  /** A `rect`: a background for all that comes before its `close`. `fill` is the author's text, and may be empty. */
  | { kind: 'shade'; fill: string }
  | ({ kind: 'divide'; word: 'else' | 'and' | 'option' } & Labelled)
  /** Ends the innermost `open` or `shade`. */
  | { kind: 'close' }
  | { kind: 'activate' | 'deactivate'; participant: string };

/** A `box` around neighbouring participants. */
export interface ParticipantGroup extends Labelled {
  members: string[];
  /** The author's text, if there is a colour. */
  fill?: string;
}

export interface Sequence {
  /** From top to bottom. */
  events: SequenceEvent[];
  boxes: ParticipantGroup[];
}

/** The cells of a block diagram, or of one of its groups. They fill the rows from the left. */
export interface BlockGrid {
  /** None if all cells stand in one row. */
  columns?: number;
  cells: BlockCell[];
}

export interface BlockCell {
  /** The node in it. None for a space. */
  id?: string;
  /** How many columns it takes. */
  span: number;
  /** Where a block arrow points. */
  arrows: ('up' | 'right' | 'down' | 'left')[];
  /** The inside of a group. */
  grid?: BlockGrid;
}

export interface Commit {
  id: string;
  branch: string;
  parents: string[];
  kind: 'commit' | 'merge' | 'cherry-pick';
  symbol: 'commit' | 'merge' | 'reverse' | 'highlight';
  /** Its id as it is shown. Empty for a merge or a cherry-pick that the author did not name. */
  name: string;
  message: string;
  tags: string[];
}

export interface GitHistory {
  /** In the order of their lanes. */
  branches: { id: string; label: string }[];
  /** The oldest first. */
  commits: Commit[];
}

export interface Diagram {
  /** The name of its type, as in `shared/diagram-types.ts`. */
  type: string;
  /** The lines of the title that is drawn above it. */
  title?: string[];
  direction?: Direction;
  /** In source order. A sequence diagram's are its participants, from the left. */
  nodes: DiagramNode[];
  /** In source order. A sequence diagram's are its messages. */
  edges: DiagramEdge[];
  regions?: Region[];
  sequence?: Sequence;
  blocks?: BlockGrid;
  history?: GitHistory;
  /**
   * Set if anything is folded: the same diagram with all that the folds conceal. Its nodes that are
   * marked `folded` include those inside other folds. `folds.ts` answers questions about it.
   */
  whole?: Diagram;
}
