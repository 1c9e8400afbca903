import { warningsFrom, type Warning } from '../../shared/warning.js';

/** Something that a diagram asks for or says, and that its drawing will lack. */
export interface Gap extends Warning {
  /** Whether it is worth downloading Mermaid for. If not, Pele draws the diagram and the gap is a warning. */
  needsMermaid?: boolean;
}

export type FeatureKind =
  | 'animation'
  | 'curve'
  | 'font'
  | 'labelTag'
  | 'layout'
  | 'links'
  | 'look'
  | 'option'
  | 'setting'
  | 'shape'
  | 'step'
  | 'style'
  | 'themeCSS'
  | 'themeVariable';

// What to do about it depends on where the diagram is drawn, so the caller adds that.
const warning = warningsFrom({ unsupported: 'A diagram asks for {feature}, which Pele leaves out.' });

/** A feature of Mermaid that Pele lacks. `feature` is its name as it reads after "asks for". */
export function unsupported(kind: FeatureKind, feature: string, line?: number, needsMermaid = false): Gap {
  return { ...warning('unsupported', { kind, feature }, line), needsMermaid };
}
