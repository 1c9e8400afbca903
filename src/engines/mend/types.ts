import type { ParsedDiagramModel } from 'pele/core';
import type { MermaidConfig } from '../../shared/settings.js';
import type { Header } from '../header.js';

/** Something that a diagram asks for, and that Pele's drawing would lack. */
export interface Gap {
  /** Its name, as it reads after "asks for". */
  what: string;
  /** Whether it is worth Mermaid's download. If not, it gets a warning. */
  needsMermaid?: boolean;
}

/** What a mend is told. `config` is the site's, with the diagram's own over it. */
export interface Subject extends Header {
  /** The diagram's own config alone. */
  own: MermaidConfig;
}

/**
 * What is known about one side of Pele, and what is done about it. A mend changes nothing in a
 * diagram that lacks its sign, so it makes no difference whether it was loaded for one.
 */
export interface Mend {
  gaps?(subject: Subject): Gap[];
  /** Must leave every statement on its line. */
  text?(text: string, subject: Subject): string;
  model?(model: ParsedDiagramModel, subject: Subject): void;
  markup?(svg: string, model: ParsedDiagramModel, subject: Subject): string;
}

/** What is given with a diagram, wherever it is drawn. */
export interface Setting {
  /** From `loadMends`, or `ALL_MENDS`. */
  mends?: Mend[];
  /** The site's config, which lies under the diagram's own. */
  config?: MermaidConfig;
}
