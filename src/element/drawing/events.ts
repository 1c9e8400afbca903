/** The events of a drawing. Those of the reader's actions, in `../events.ts`, load with the controls. */
import type { ErrorInfo } from '../../shared/errors.js';
import type { EngineName } from '../../shared/types.js';

type Detailed<Detail> = new (detail: Detail) => Event & { readonly detail: Detail };

export function eventOf<Detail>(type: string): Detailed<Detail> {
  return class extends Event {
    constructor(readonly detail: Detail) {
      super(type, { bubbles: true, composed: true });
    }
  };
}

export class MermaidRenderEvent extends eventOf<{ engine: EngineName; type: string }>('mermaid-render') {}
export class MermaidErrorEvent extends eventOf<ErrorInfo>('mermaid-error') {}
