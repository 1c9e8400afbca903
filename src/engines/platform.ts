import type { Work } from '../shared/async/slices.js';
import type { Drawing, DrawRequest } from '../shared/types.js';
import type { Header } from './header.js';
import type { Ruler } from './legibility/ruler.js';
import type { MendOptions } from './mend/types.js';
import type { PeleTools } from './pele/markup.js';
import type { Route } from './routing/rule.js';

/** A diagram on its way through the pipeline, once its engine has been chosen. */
export interface Routed {
  header: Header;
  request: DrawRequest;
  mendOptions: MendOptions;
  route: Route;
}

/** What differs between drawing on a page and drawing in Node. */
export interface EnginePlatform {
  parseSvg(markup: string): SVGSVGElement;
  /** Measures a drawing where there is no browser to do it. */
  ruler?: Ruler;
  /** How Pele reads entities, measures text, typesets maths and tells the date here. */
  peleOptions(diagram: Routed): Promise<Pick<PeleTools, 'entity' | 'measurer' | 'math' | 'now'>>;
  run<T>(work: Work<T>, request: DrawRequest): Promise<T>;
  /**
   * Resolves to nothing where Pele should draw instead, because Mermaid cannot run or would show less.
   * `preview` draws with Pele, for showing meanwhile.
   */
  drawWithMermaid(diagram: Routed, preview: () => Promise<Drawing>): Promise<Drawing | undefined>;
}
