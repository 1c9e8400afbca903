/** What a Block diagram holds once its text has been read. */

export type Axis = 'x' | 'y';
export type Side = 'before' | 'same' | 'after';

/** Where a block stands along one axis, in relation to others. */
export interface Rule {
  side: Side;
  names: string[];
  /** The attribute or modifier that the author wrote. A plain row or column has none. */
  written?: { word: string; line: number };
}

/** Attribute values by name. One that is there but `undefined` has been unset. */
export type Style = Partial<Record<Property, string | undefined>> & Partial<Record<Axis, Rule | undefined>>;

export type Property =
  | 'label'
  | 'number'
  | 'shape'
  | 'width'
  | 'color'
  | 'fill.color'
  | `line.${'color' | 'width' | 'type' | 'corner' | 'radius'}`
  | `text.${'color' | 'bold' | 'italic' | 'underline' | 'format' | 'font.type' | 'size.normal' | 'size.small'}`
  | `arrow.${'type' | 'starttype' | 'endtype'}`;

export interface Numbering {
  on: boolean;
  pre: string;
  post: string;
  /** Such as `123.abc`. */
  format: string;
  increment: number;
  /** One for each level. They outlive the scope that counts with them. */
  counters: { last: number; next: number }[];
}

/** All that a closing brace undoes. */
export interface Scope {
  /** Each inherits from that of the scope around it. */
  styles: Record<string, Style | undefined>;
  colors: Record<string, string | undefined>;
  /** The chart's `text.*` options, and the two running styles that `use` changes. */
  text: Style;
  blocks: Style;
  arrows: Style;
  numbering: Numbering;
  pedantic: boolean;
  parent: Block;
  /** The full name of the nearest named block around, with a dot after it. */
  prefix: string;
  depth: number;
}

export interface Labelled {
  style: Style;
  scope: Scope;
  line: number;
  number?: { text: string; pre: string; post: string };
}

export interface Block extends Labelled {
  /** `frame` is a row, column or cell, which is never seen. */
  kind: 'box' | 'text' | 'frame' | 'space';
  name: string;
  children: Block[];
  parent?: Block;
  /** How many `multi` asks for. */
  copies?: number | undefined;
}

export interface Arrow {
  from: Block;
  to: Block;
  /** How many heads its symbol has. */
  heads: 0 | 1 | 2;
  /** The first also holds the arrow's own attributes. */
  labels: [Labelled, ...Labelled[]];
}

export const ROW: Style = { x: { side: 'after', names: ['prev'] }, y: { side: 'same', names: ['prev'] } };
export const COLUMN: Style = { x: ROW.y, y: ROW.x };

/** Lays styles over each other. An unset value lets the one below it through. */
export function layered(...styles: (Style | undefined)[]): Style {
  const entries = styles.flatMap((style) => Object.entries(style ?? {}));
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
