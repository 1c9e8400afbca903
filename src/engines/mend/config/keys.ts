/** What Pele does with each key of Mermaid's config. `npm run parity` holds these lists against both engines. */

const GRAPH = 'nodeSpacing rankSpacing';
const FLOW = `${GRAPH} curve wrappingWidth inheritDir`;
const AXIS = 'showLabel showTitle showTick showAxisLine';
const within = (section: string, keys: string): string => keys.replace(/\w+/g, `${section}.$&`);

/** The keys that Pele reads, by section. */
export const HONOURED: Record<string, string> = {
  flowchart: FLOW,
  swimlane: FLOW,
  agentflow: `${GRAPH} wrappingWidth`,
  sequence:
    'wrap mirrorActors rightAngles actorMargin width height messageMargin noteMargin boxMargin messageAlign showSequenceNumbers hideUnusedParticipants',
  class: `${GRAPH} hierarchicalNamespaces hideEmptyMembersBox`,
  state: `${GRAPH} curve wrappingWidth`,
  er: GRAPH,
  usecase: GRAPH,
  gantt:
    'displayMode fontSize sectionFontSize barHeight barGap numberSectionStyles topAxis axisFormat leftPadding rightPadding useWidth topPadding gridLineStartPadding tickInterval weekday',
  pie: 'textPosition donutHole legendPosition highlightSlice',
  gitGraph: 'mainBranchName mainBranchOrder showBranches showCommitLabel rotateCommitLabel parallelCommits',
  mindmap: 'maxNodeWidth',
  timeline: 'disableMulticolor',
  kanban: 'sectionWidth ticketBaseUrl',
  quadrantChart:
    'chartWidth chartHeight titleFontSize titlePadding quadrantPadding quadrantLabelFontSize quadrantTextTopPadding xAxisLabelFontSize yAxisLabelFontSize xAxisLabelPadding yAxisLabelPadding xAxisPosition yAxisPosition pointLabelFontSize pointRadius pointTextPadding',
  xyChart: `width height chartOrientation showDataLabel showTitle showLegend ${within('xAxis', AXIS)} ${within('yAxis', AXIS)}`,
  sankey:
    'width height nodeWidth nodePadding showValues prefix suffix labelStyle nodeAlignment linkColor nodeColors',
  block: 'padding',
  packet: 'bitsPerRow rowHeight bitWidth paddingX paddingY showBits bitOrder',
  treemap: 'diagramPadding padding nodeWidth nodeHeight showValues valueFormat',
  architecture: 'iconSize fontSize padding',
  radar:
    'width height axisScaleFactor axisLabelFactor curveTension marginLeft marginRight marginTop marginBottom',
  treeView:
    'showIcons defaultIconPack filenameIcons extensionIcons paddingX paddingY rowIndent lineThickness',
  'wardley-beta': 'showGrid',
  cynefin: 'width height showDomainDescriptions boundaryAmplitude seed',
  railroad:
    'fontSize padding horizontalSeparation verticalSeparation arcRadius showMarkers markerRadius strokeWidth',
};

/** Sections of types that take no key of their own. */
export const OTHER_SECTIONS = 'journey requirement ishikawa c4 eventmodeling venn';

/** Keys that other code of ours reads, at the root or in a section. */
export const READ_ELSEWHERE = 'theme themeVariables darkMode fontFamily useMaxWidth';

/** Keys of the root that Pele or a mend reads. */
export const ROOT = 'wrap fontSize markdownAutoWrap';

/** Keys that are about running Mermaid, and say nothing about a drawing. */
export const HOUSEKEEPING =
  'startOnLoad securityLevel secure logLevel maxTextSize maxEdges suppressErrorRendering dompurifyConfig deterministicIds deterministicIDSeed handDrawnSeed arrowMarkerAbsolute legacyMathML forceLegacyMathML htmlLabels';

/** Keys that choose a look or a layout. Pele has one of each. */
export const OWN_LOOK = 'themeCSS look layout defaultRenderer';

/** Pele draws straight lines, steps and one smooth curve. */
export const KNOWN_CURVE = /^(?:linear|step(?:Before|After)?|basis)$/;
