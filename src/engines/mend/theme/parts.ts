/** Which of Mermaid's theme variables colours each part of Pele's drawing. */

/**
 * By the name of the colour that Pele uses, in capitals where it is a stroke; `ink` is for text that
 * has none of its own. `a/b` is the variable `a`, kept readable on `b`, or with no `b` on the background.
 */
export type Roles = Record<string, string>;

const node = (fill: string, border: string, text: string): Roles => {
  const ink = `${text}/${fill}`;
  return { s: fill, B: border, ink, m: ink, FG: ink };
};
const NOTE = { ...node('noteBkgColor', 'noteBorderColor', 'noteTextColor'), a: 'noteBkgColor' };
const EDGE_LABEL = 'textColor/edgeLabelBackground';

const BOXES = 'flowchart|swimlane|agentflow|block|usecase|requirement|er|packet|journey';
const GROUPED = 'flowchart|swimlane|agentflow|block|usecase|class|state';
const LABELLED = 'flowchart|swimlane|agentflow|block|usecase|class|state|er';

/** The types, the part's class less `pele-`, and its roles, which hold for all that is inside it. */
const PARTS: [types: string, part: string, Roles][] = [
  [BOXES, 'node', node('nodeBkg', 'nodeBorder', 'nodeTextColor')],
  ['class', 'class', node('nodeBkg', 'nodeBorder', 'classText')],
  ['state', 'state', node('stateBkg', 'nodeBorder', 'stateLabelColor')],
  ['er', 'er-stripes', { bg: 'nodeBkg' }],
  [GROUPED, 'cluster', node('clusterBkg', 'clusterBorder', 'titleColor')],
  [GROUPED, 'cluster', { a: 'clusterBkg' }],
  [GROUPED, 'cluster-title', { m: 'titleColor/clusterBkg' }],
  [LABELLED, 'edge-label', { bg: 'edgeLabelBackground', ink: EDGE_LABEL }],
  ['flowchart|swimlane', 'edges', { L: 'defaultLinkColor/', l: 'defaultLinkColor/' }],
  ['state', 'edges', { L: 'transitionColor/', l: 'transitionColor/' }],
  ['class|state', 'note', { ...NOTE, bg: 'noteBkgColor' }],
  ['sequence', 'notes', { ...NOTE, fg: 'noteTextColor/noteBkgColor' }],
  ['sequence', 'actor', node('actorBkg', 'actorBorder', 'actorTextColor')],
  // These have their names below them.
  ...['actor', 'boundary', 'control', 'entity', 'database'].map((kind): (typeof PARTS)[0] => [
    'sequence',
    `actor-${kind}`,
    { ink: 'actorTextColor/' },
  ]),
  ['sequence', 'lifelines', { B: 'actorLineColor' }],
  ['sequence', 'activations', { s: 'activationBkgColor', B: 'activationBorderColor' }],
  ['sequence', 'edges', { L: 'signalColor/', l: 'signalColor/', bg: 'sequenceNumberColor/signalColor' }],
  ['sequence', 'edge-labels', { ink: 'signalTextColor/' }],
  ['sequence', 'frames', { s: 'labelBoxBkgColor', B: 'labelBoxBorderColor', m: 'loopTextColor/' }],
  ['sequence', 'frame-kind', { m: 'labelTextColor/labelBoxBkgColor' }],
  ['gantt', 'task', { c: 'taskBkgColor', C: 'taskBorderColor', bg: 'taskTextColor/taskBkgColor' }],
  [
    'gantt',
    'crit',
    { critical: 'critBkgColor', CRITICAL: 'critBorderColor', bg: 'taskTextColor/critBkgColor' },
  ],
  ['gantt', 'title', { ink: 'titleColor/' }],
  ['gantt', 'today', { c: 'todayLineColor', C: 'todayLineColor' }],
  ['pie', 'slices', { BG: 'pieStrokeColor' }],
  ['pie', 'legend', { ink: 'pieLegendTextColor/' }],
  ['pie', 'title', { ink: 'pieTitleTextColor/' }],
];

export function partsOf(type: string): Map<string, Roles> {
  const parts = new Map<string, Roles>();
  for (const [types, part, roles] of PARTS) {
    if (types.split('|').includes(type)) parts.set(part, { ...parts.get(part), ...roles });
  }
  return parts;
}

/** The stem and first number of the variables of a type's series. */
const SERIES: Record<string, [stem: string, first: number]> = {
  pie: ['pie', 1],
  gitGraph: ['git', 0],
  xychart: ['plot', 0],
  mindmap: ['cScale', 1],
};

export function seriesNames(type: string): string[] {
  const [stem, first] = SERIES[type] ?? ['cScale', 0];
  return Array.from({ length: 12 }, (_, i) => stem + (first + i));
}

/** Variables that only some types use, by how their names begin. */
const FAMILIES: [RegExp, string][] = [
  [/^(?:actor|signal|label(?:Box|Text)|loop|activation|sequence|rectBkg|noteFont)/, 'sequence'],
  [/^(?:task|section|altSection|grid|today|crit|done|active|exclude|vert)/, 'gantt'],
  [/^(?:state|transition|composite|altBackground|innerEnd|specialState|labelBackground)/, 'state'],
  [/^(?:git|commit|tag|branch)/, 'gitGraph'],
  [/^(?:cScale|scaleLabel|surface)/, 'mindmap|timeline|kanban|radar|treemap'],
  [/^(?:row|attribute)/, 'er'],
  [/^(?:requirement|relation)/, 'requirement'],
  [/^(?:fillType|face)/, 'journey'],
  [/^(?:xyChart|plot)/, 'xychart'],
  [/^note/, 'sequence|class|state'],
  [/^class/, 'class'],
  [/^quadrant/, 'quadrantChart'],
  [/^arch/, 'architecture'],
  [/^em[A-Z]/, 'eventmodeling'],
  [/^person/, 'c4'],
  [/^flowContainer/, 'agentflow'],
  [/^error/, ''],
  [/^(pie|venn|radar|cynefin|wardley|packet|treeView|treemap|usecase|railroad)/, '$1'],
  [/^(?:radius|strokeWidth|useGradient|gradient|dropShadow|fontWeight)/, '.*'],
];

/** Whether a variable is made for this type; undefined if it is made for none in particular. */
export function belongsTo(variable: string, type: string): boolean | undefined {
  for (const [family, types] of FAMILIES) {
    const match = family.exec(variable);
    if (match) return new RegExp(`^(?:${match[1] ?? types})$`).test(type);
  }
  return undefined;
}
