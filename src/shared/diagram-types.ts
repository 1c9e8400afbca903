/** All that is known about each type of diagram, in one table. */

// The traits that a type can have.
export const CHART = 1; // Laid out for the width of its column, where a graph keeps its shape.
export const OUTLINED = 1 << 1; // Its nodes and edges are read from Pele's parser, so it has an outline.
export const RANKED = 1 << 2; // Boxes in ranks, joined by lines whose width measures nothing.
export const HTML_LABELS = 1 << 3; // Mermaid draws its labels as HTML. In the other types a tag is only text.
export const ON_SERIES = 1 << 4; // Puts text on the series' colours, or takes colours in a syntax of its own.
export const FLOW_SYNTAX = 1 << 5; // Written as a flowchart is: `a[Label] --> b`.
export const EDGE_A_LINE = 1 << 6; // Each edge is a statement of its own.
export const INDENTED = 1 << 7; // Its levels are given by indentation.
export const BRACKETS = 1 << 8; // Its labels stand in brackets.
export const COLON_TEXT = 1 << 9; // A colon starts text that runs to the end of the line.
export const ARROWS = 1 << 10; // Has arrows that an editor may typeset.
export const LENIENT = 1 << 11; // Its parser takes a damaged arrow for a name or a label.
export const TEXT_FORM = 1 << 12; // Can be drawn as text art.

const FLOW = FLOW_SYNTAX | HTML_LABELS | BRACKETS;
const MODEL = TEXT_FORM | OUTLINED | RANKED | HTML_LABELS | EDGE_A_LINE | ARROWS;

/** `height` is what Pele usually gives it, in pixels: a base, and more for each line. */
type Row = [name: string, keywords: string, traits?: number, height?: [base: number, perLine: number]];

const TABLE: Row[] = [
  ['flowchart', 'flowchart graph flowchart-elk', FLOW | OUTLINED | RANKED | TEXT_FORM],
  ['sequence', 'sequenceDiagram', OUTLINED | EDGE_A_LINE | COLON_TEXT | ARROWS | TEXT_FORM, [136, 35]],
  ['class', 'classDiagram classDiagram-v2', MODEL | COLON_TEXT],
  ['state', 'stateDiagram stateDiagram-v2', MODEL | COLON_TEXT | LENIENT],
  ['er', 'erDiagram', MODEL],
  ['gantt', 'gantt', CHART | ON_SERIES, [40, 26]],
  ['pie', 'pie', CHART | ON_SERIES],
  ['journey', 'journey'],
  ['gitGraph', 'gitGraph', ON_SERIES | TEXT_FORM, [80, 10]],
  ['mindmap', 'mindmap', OUTLINED | HTML_LABELS | INDENTED | BRACKETS, [80, 10]],
  ['timeline', 'timeline', ON_SERIES],
  ['kanban', 'kanban', HTML_LABELS | INDENTED | BRACKETS],
  ['quadrantChart', 'quadrantChart', CHART | ARROWS | LENIENT, [500, 0]],
  ['requirement', 'requirementDiagram', HTML_LABELS | EDGE_A_LINE | ARROWS],
  ['xychart', 'xychart xychart-beta', CHART | ARROWS | LENIENT, [500, 0]],
  ['sankey', 'sankey sankey-beta', CHART | ON_SERIES | EDGE_A_LINE],
  ['block', 'block block-beta', TEXT_FORM | HTML_LABELS | EDGE_A_LINE | BRACKETS | LENIENT],
  ['packet', 'packet packet-beta'],
  ['treemap', 'treemap treemap-beta', CHART | ON_SERIES | INDENTED],
  ['ishikawa', 'ishikawa ishikawa-beta', INDENTED],
  ['agentflow', 'agentflow agentflow-beta', FLOW],
  ['architecture', 'architecture-beta', EDGE_A_LINE | BRACKETS | ARROWS, [80, 10]],
  ['radar', 'radar-beta', CHART, [400, 0]],
  ['treeView', 'treeView-beta', INDENTED],
  ['venn', 'venn-beta', ON_SERIES, [500, 0]],
  ['wardley', 'wardley-beta', ARROWS | LENIENT, [500, 0]],
  ['usecase', 'usecase-beta', HTML_LABELS | EDGE_A_LINE | BRACKETS | ARROWS | LENIENT],
  ['cynefin', 'cynefin-beta', ARROWS],
  ['swimlane', 'swimlane-beta', FLOW],
  ['railroad', 'railroad-beta railroad-ebnf-beta railroad-abnf-beta railroad-peg-beta'],
  ['eventmodeling', 'eventmodeling', ARROWS],
  ['c4', 'C4Context C4Container C4Component C4Dynamic C4Deployment', ON_SERIES | EDGE_A_LINE],
  ['info', 'info'],
  ['zenuml', 'zenuml'],
];

export interface DiagramType {
  /** Pele's name for it. For a type that is not in the table, the word that was asked for. */
  name: string;
  height: Row[3];
  /** Whether it has any of these traits. */
  is(traits: number): boolean;
}

/** The words that open a diagram, as Mermaid spells them. */
export const KEYWORDS = TABLE.flatMap(([, keywords]) => keywords.split(' '));

const stem = (word: string): string => word.toLowerCase().replace(/diagram|-.*/g, '');
const ROWS = new Map(
  TABLE.flatMap((row) => `${row[0]} ${row[1]}`.split(' ').map((word) => [stem(word), row])),
);

/** The type that a keyword or a name stands for, in any case and with or without its suffix. */
export function typeOf(word: string): DiagramType {
  const [name = word, , traits = 0, height] = ROWS.get(stem(word)) ?? [];
  return { name, height, is: (wanted) => !!(traits & wanted) };
}
