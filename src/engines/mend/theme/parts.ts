/** Which of Mermaid's theme variables colours each part of Pele's drawing. */
import { className, type PeleClass } from '../../markup/names.js';
import { type PAINT } from '../../markup/paints.js';

/**
 * The variable for each paint of Pele's, as a fill or as a stroke. `plainText` is for text that has no
 * fill of its own. `a/b` means the variable `a`, kept readable on `b`; `a/` is kept readable on the background.
 */
export type Roles = Partial<
  Record<`${keyof typeof PAINT | 'critical'}${'Fill' | 'Stroke'}` | 'plainText', string>
>;

const node = (fill: string, border: string, text: string): Roles => {
  const onFill = `${text}/${fill}`;
  return {
    surfaceFill: fill,
    borderStroke: border,
    plainText: onFill,
    mutedFill: onFill,
    textStroke: onFill,
  };
};
const NOTE = { ...node('noteBkgColor', 'noteBorderColor', 'noteTextColor'), surfaceAltFill: 'noteBkgColor' };
const EDGE_LABEL = 'textColor/edgeLabelBackground';

const BOXES = 'flowchart|swimlane|agentflow|block|usecase|requirement|er|packet|journey';
const GROUPED = 'flowchart|swimlane|agentflow|block|usecase|class|state';
const LABELLED = 'flowchart|swimlane|agentflow|block|usecase|class|state|er';

/** The types, the part's class, and its roles, which hold for all that is inside it. */
const PARTS: [types: string, part: PeleClass, Roles][] = [
  [BOXES, 'node', node('nodeBkg', 'nodeBorder', 'nodeTextColor')],
  ['class', 'class', node('nodeBkg', 'nodeBorder', 'classText')],
  ['state', 'state', node('stateBkg', 'nodeBorder', 'stateLabelColor')],
  ['er', 'er-stripes', { backgroundFill: 'nodeBkg' }],
  [GROUPED, 'cluster', node('clusterBkg', 'clusterBorder', 'titleColor')],
  [GROUPED, 'cluster', { surfaceAltFill: 'clusterBkg' }],
  [GROUPED, 'cluster-title', { mutedFill: 'titleColor/clusterBkg' }],
  [LABELLED, 'edge-label', { backgroundFill: 'edgeLabelBackground', plainText: EDGE_LABEL }],
  ['flowchart|swimlane', 'edges', { lineStroke: 'defaultLinkColor/', lineFill: 'defaultLinkColor/' }],
  ['state', 'edges', { lineStroke: 'transitionColor/', lineFill: 'transitionColor/' }],
  ['class|state', 'note', { ...NOTE, backgroundFill: 'noteBkgColor' }],
  ['sequence', 'notes', { ...NOTE, textFill: 'noteTextColor/noteBkgColor' }],
  ['sequence', 'actor', node('actorBkg', 'actorBorder', 'actorTextColor')],
  // These participants have their names below them, on the background.
  ...(['actor', 'boundary', 'control', 'entity', 'database'] as const).map((kind): (typeof PARTS)[0] => [
    'sequence',
    `actor-${kind}`,
    { plainText: 'actorTextColor/' },
  ]),
  ['sequence', 'lifelines', { borderStroke: 'actorLineColor' }],
  ['sequence', 'activations', { surfaceFill: 'activationBkgColor', borderStroke: 'activationBorderColor' }],
  [
    'sequence',
    'edges',
    {
      lineStroke: 'signalColor/',
      lineFill: 'signalColor/',
      backgroundFill: 'sequenceNumberColor/signalColor',
    },
  ],
  ['sequence', 'edge-labels', { plainText: 'signalTextColor/' }],
  [
    'sequence',
    'frames',
    { surfaceFill: 'labelBoxBkgColor', borderStroke: 'labelBoxBorderColor', mutedFill: 'loopTextColor/' },
  ],
  ['sequence', 'frame-kind', { mutedFill: 'labelTextColor/labelBoxBkgColor' }],
  [
    'gantt',
    'task',
    {
      accentFill: 'taskBkgColor',
      accentStroke: 'taskBorderColor',
      backgroundFill: 'taskTextColor/taskBkgColor',
    },
  ],
  [
    'gantt',
    'crit',
    {
      criticalFill: 'critBkgColor',
      criticalStroke: 'critBorderColor',
      backgroundFill: 'taskTextColor/critBkgColor',
    },
  ],
  ['gantt', 'title', { plainText: 'titleColor/' }],
  ['gantt', 'today', { accentFill: 'todayLineColor', accentStroke: 'todayLineColor' }],
  ['pie', 'slices', { backgroundStroke: 'pieStrokeColor' }],
  ['pie', 'legend', { plainText: 'pieLegendTextColor/' }],
  ['pie', 'title', { plainText: 'pieTitleTextColor/' }],
];

/** The roles of a type's parts, by their class. */
export function partsOf(type: string): Map<string, Roles> {
  const parts = new Map<string, Roles>();
  for (const [types, part, roles] of PARTS) {
    if (types.split('|').includes(type))
      parts.set(className(part), { ...parts.get(className(part)), ...roles });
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
