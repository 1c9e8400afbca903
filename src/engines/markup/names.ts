/**
 * Every class of Pele's markup that our code relies on; `paints.ts` has the variables. Other files take them
 * from here, and `test/engines/contract.test.js` checks that Pele still writes each one.
 */

/** Less their prefix. Only the type and the test read this list, so it adds nothing to a bundle. */
export const CLASSES = [
  // Graphs, and the parts of other types that are drawn like them.
  ...(['nodes', 'node', 'label', 'icon', 'math', 'shape-rect', 'shape-rounded', 'note'] as const),
  ...(['edges', 'edge', 'marker', 'casings', 'edge-labels', 'edge-label'] as const),
  ...(['clusters', 'cluster', 'cluster-title', 'cluster-label', 'title'] as const),
  // State, class and entity relationship diagrams.
  ...([
    'state',
    'transition',
    'dividers',
    'divider',
    'class',
    'member',
    'cardinality',
    'entity',
    'er-stripes',
  ] as const),
  // Sequence diagrams.
  ...(['actor', 'actor-footer', 'lifelines', 'lifeline', 'destroy', 'activations', 'activation'] as const),
  ...(['actor-actor', 'actor-boundary', 'actor-control', 'actor-entity', 'actor-database'] as const),
  ...([
    'message',
    'sequence-number',
    'notes',
    'frames',
    'frame',
    'frame-kind',
    'frame-label',
    'rect',
  ] as const),
  'box' as const,
  // Gantt charts.
  ...(['tasks', 'task', 'crit', 'milestone', 'today', 'excluded', 'grid', 'axis'] as const),
  ...(['sections', 'section', 'section-labels', 'section-label'] as const),
  ...(['verts', 'vert', 'vert-labels', 'vert-label'] as const),
  // Other charts.
  ...(['axis-labels', 'quadrant', 'point', 'point-labels'] as const),
  ...(['slices', 'slice', 'slice-labels', 'legend', 'legend-item', 'period', 'labels'] as const),
];

export type PeleClass = (typeof CLASSES)[number];

export const className = (name: PeleClass): string => `pele-${name}`;

export const selector = (name: PeleClass): string => `.${className(name)}`;

export const ROOT_CLASS = 'pele';

/** The name of a CSS property by which Pele is themed from outside, such as `fg` or `series-1`. */
export const themeProperty = (name: string): string => `--pele-${name}`;
