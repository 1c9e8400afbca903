import type { ParsedDiagramModel } from 'pele/core';
import type { Context } from '../../shared/context.js';
import type { MermaidConfig } from '../../shared/settings.js';
import type { Colors } from '../../shared/types.js';
import type { Header } from '../header.js';

/** Something that a diagram asks for, and that Pele's drawing would lack. */
export interface Gap {
  /** Its name, as it reads after "asks for". */
  what: string;
  /** Whether it is worth Mermaid's download. If not, it gets a warning. */
  needsMermaid?: boolean;
  /** A warning of its own, where the fault is the diagram's and not Pele's. */
  warning?: string;
}

/** What a diagram's config says about its colours and font. They are written into its markup. */
export interface Look {
  font?: string;
  fontSize?: number;
  /** The background that its colours were chosen for, and its text colour. None if it keeps the page's. */
  colors?: Pick<Colors, 'bg' | 'fg'>;
  /** The colours of a chart's series, as far as it has its own. */
  series: (string | undefined)[];
  /** What to put behind it on a page of this colour, and to give to Pele as its background. */
  backdrop(page: string): string | undefined;
}

/** What a mend is told. `config` is the site's, with the diagram's own over it. */
export interface Subject extends Header {
  context: Context;
  /** The diagram's own config alone. */
  own: MermaidConfig;
  /** The name of its type's section of the config. */
  section: string;
  look?: Look;
}

/**
 * What is known about one side of Pele, and what is done about it. A mend changes nothing in a
 * diagram that lacks its sign, so it makes no difference whether it was loaded for one.
 */
export interface Mend {
  gaps?(subject: Subject): Gap[];
  look?(subject: Subject): Look | undefined;
  /** Rewrites the text for either engine. Like `text`, it leaves every statement on its line. */
  common?(text: string, subject: Subject): string;
  /** Rewrites the text for Pele alone. A mend has this or `common`. */
  text?(text: string, subject: Subject): string;
  /** Says in keys that Pele reads what the config says in others. */
  config?(subject: Subject): MermaidConfig | undefined;
  model?(model: ParsedDiagramModel, subject: Subject): void;
  markup?(svg: string, model: ParsedDiagramModel, subject: Subject): string;
}

/** What is given with a diagram, wherever it is drawn. */
export interface Setting {
  context: Context;
  /** From `loadMends`, or `ALL_MENDS`. */
  mends?: Mend[];
  /** The site's config, which lies under the diagram's own. */
  config?: MermaidConfig;
}
