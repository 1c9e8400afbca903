import { nothing, type ReactiveController, type TemplateResult } from 'lit';
import type { Shell } from '../shared/shell.js';

export interface StepsHost {
  steps: string | null;
  step: number;
}

/** Uncovers the diagram piece by piece. */
export class StepsController implements ReactiveController {
  count = 0;

  constructor(
    readonly shell: Shell,
    readonly host: StepsHost,
  ) {
    shell.host.addController(this);
  }

  hostConnected(): void {}

  /** Resolves once the drawing on show is covered as far as `step` says. */
  async ready(): Promise<void> {}

  /** The previous and next buttons. */
  render(): TemplateResult | typeof nothing {
    return nothing;
  }
}
