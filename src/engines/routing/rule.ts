/** Which engine draws a diagram. It needs no DOM: the element, the build and the command all ask here. */
import type { EngineChoice, EngineName } from '../../shared/types.js';
import type { Header } from '../header.js';
import type { Gap } from '../mend/gaps.js';
import { eachMend, withMends } from '../mend/input.js';
import type { MendOptions } from '../mend/types.js';
import { knownToPele } from '../pele/registry.js';
import { hasMaths, plainGaps } from './needs-mermaid.js';

/** Keywords that the bundled Mermaid knows and Pele does not. */
const ONLY_MERMAID = /^agentflow$/;

export interface Route {
  engine: EngineName;
  /** What the diagram asks for that takes it to Mermaid under `auto`, such as "its own look". */
  reason?: string;
  /** The warnings to give if Pele draws it: one for each thing that is left out, with the line of its first use. */
  gaps: Gap[];
}

function gapsOf(header: Header, options: MendOptions): Gap[] {
  return withMends(header, options, (input) => {
    const gaps: Gap[] = [];
    eachMend(input, (mend) => gaps.push(...(mend.gaps?.(input) ?? [])));
    const seen = new Set<string>();
    return [...gaps, ...plainGaps(header)].filter(({ message }) => !seen.has(message) && seen.add(message));
  });
}

export function chooseEngine(header: Header, choice: EngineChoice, options: MendOptions): Route {
  if (!knownToPele(header.keyword)) {
    const { load, plugins } = options.context.settings.mermaid;
    const mayBeKnown = ONLY_MERMAID.test(header.keyword) || load || plugins?.length;
    return choice !== 'pele' && mayBeKnown
      ? { engine: 'mermaid', reason: `the type ${header.keyword}`, gaps: [] }
      : { engine: 'pele', gaps: [] };
  }
  const gaps = gapsOf(header, options);
  const feature = gaps.find((gap) => gap.needsMermaid)?.values.feature as string | undefined;
  const reason = feature ?? (hasMaths(header) ? 'maths' : undefined);
  return { engine: choice === 'auto' ? (reason ? 'mermaid' : 'pele') : choice, reason, gaps };
}
