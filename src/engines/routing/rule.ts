/** Which engine draws a diagram. It needs no DOM: the element, the build and the command all ask here. */
import { settings } from '../../shared/settings.js';
import type { EngineChoice, EngineName } from '../../shared/types.js';
import type { Header } from '../header.js';
import { subjectOf } from '../mend/subject.js';
import type { Gap, Setting } from '../mend/types.js';
import { knownToPele } from '../pele/registry.js';
import { hasMaths, plainGaps } from './needs-mermaid.js';

/** Keywords that the bundled Mermaid knows and Pele does not. */
const ONLY_MERMAID = /^agentflow$/;

export interface Route {
  engine: EngineName;
  /** What the diagram asks for that takes it to Mermaid under `auto`, such as "its own look". */
  reason?: string;
  /** What to say if Pele draws it: a sentence for each thing that is left out. */
  warnings: string[];
}

const warningFor = ({ what, warning }: Gap): string =>
  warning ?? `A diagram asks for ${what}, which Pele leaves out. engine="mermaid" draws with Mermaid.`;

export function chooseEngine(header: Header, choice: EngineChoice, setting: Setting): Route {
  if (!knownToPele(header.keyword)) {
    const mayBeKnown =
      ONLY_MERMAID.test(header.keyword) || settings.mermaid.load || settings.mermaid.plugins?.length;
    return choice !== 'pele' && mayBeKnown
      ? { engine: 'mermaid', reason: `the type ${header.keyword}`, warnings: [] }
      : { engine: 'pele', warnings: [] };
  }
  const subject = subjectOf(header, setting);
  const gaps = (setting.mends ?? []).flatMap((mend) => mend.gaps?.(subject) ?? []).concat(plainGaps(header));
  const reason = gaps.find((gap) => gap.needsMermaid)?.what ?? (hasMaths(header) ? 'maths' : undefined);
  return {
    engine: choice === 'auto' ? (reason ? 'mermaid' : 'pele') : choice,
    reason,
    warnings: [...new Set(gaps.map(warningFor))],
  };
}
