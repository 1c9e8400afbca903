/** Mermaid's nearest shape for each of blockdiag's: its brackets, or else its name. */
export const SHAPES = new Map<string, string | [open: string, close: string]>([
  ['box', ['[', ']']],
  ['square', ['[', ']']],
  ['roundedbox', ['(', ')']],
  ['ellipse', ['([', '])']],
  ['circle', ['((', '))']],
  ['diamond', ['{', '}']],
  ['minidiamond', ['{', '}']],
  ['beginpoint', ['((', '))']],
  ['endpoint', ['(((', ')))']],
  ['note', 'tag-rect'],
  ['mail', 'div-rect'],
  ['cloud', 'cloud'],
  ['actor', 'person'],
  ['textbox', 'text'],
  ['dots', 'text'],
  ['none', 'text'],
  ['flowchart.condition', ['{', '}']],
  ['flowchart.database', ['[(', ')]']],
  ['flowchart.input', ['[/', '/]']],
  ['flowchart.terminator', ['([', '])']],
  ['flowchart.loopin', 'notch-pent'],
  ['flowchart.loopout', ['[\\', '/]']],
]);

/** These look more like blockdiag's, but are too small for a label. */
export const WITHOUT_LABEL: Record<string, string> = { beginpoint: 'f-circ', endpoint: 'fr-circ' };

/** The shapes of which Mermaid can draw a pile. */
export const STACKED: Record<string, string> = {
  box: 'st-rect',
  square: 'st-rect',
  roundedbox: 'st-rect',
  note: 'docs',
};
