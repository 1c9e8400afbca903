import type { ParsedDiagramModel } from 'pele/core';
import type { Context } from '../../shared/context.js';
import type { MermaidConfig } from '../../shared/settings.js';
import type { Colors } from '../../shared/types.js';
import type { Header } from '../header.js';
import type { Tag } from '../markup/tree.js';
import type { Gap } from './gaps.js';

/** The colours and the font that a diagram's config asks for. They are written into its markup. */
export interface OwnTheme {
  font?: string;
  fontSize?: number;
  /** The background that its colours were chosen for, and its text colour. None if it keeps the page's. */
  colors?: Pick<Colors, 'bg' | 'fg'>;
  /** The colours of a chart's series, as far as it has its own. */
  series: (string | undefined)[];
  /** The colour to put behind the diagram on a page of this colour. None if the page's own will do. */
  backdrop(page: string): string | undefined;
}

/** What a mend is told about a diagram. `config` is the site's, with the diagram's own over it. */
export interface MendInput extends Header {
  context: Context;
  /** The mends that are applied to it. */
  mends: Mend[];
  /** The diagram's own config alone. */
  own: MermaidConfig;
  /** The name of its type's section of the config. */
  section: string;
  ownTheme?: OwnTheme;
}

/**
 * One correction to what an engine would draw. Its steps run in the order in which they are listed here.
 * A mend changes nothing in a diagram that does not need it, so loading one too many does no harm.
 */
export interface Mend {
  /** For the warning that is given if it throws, and for the contract test. */
  name: string;
  ownTheme?(input: MendInput): OwnTheme | undefined;
  /** What the drawing will lack even so. */
  gaps?(input: MendInput): Gap[];
  /** Rewrites the text for either engine. Every statement must stay on its line. */
  common?(text: string, input: MendInput): string;
  /** The same, for Pele alone. A mend has this or `common`. */
  text?(text: string, input: MendInput): string;
  /** More config, which says in keys that Pele reads what the diagram says in others. */
  config?(input: MendInput): MermaidConfig | undefined;
  /** Changes Pele's parsed model in place, before it is laid out. */
  model?(model: ParsedDiagramModel, input: MendInput): void;
  /** Changes the tree of Pele's markup in place. */
  markup?(svg: Tag, model: ParsedDiagramModel, input: MendInput): void;
  /** The same, but once, for the layout that was chosen. That may be one of our own, made from Pele's parts. */
  finish?(svg: Tag): void;
}

/** What the caller supplies with a diagram, wherever it is drawn. */
export interface MendOptions {
  context: Context;
  /** From `loadMends`, or `ALL_MENDS`. */
  mends?: Mend[];
  /** The site's config, which lies under the diagram's own. */
  config?: MermaidConfig;
}
