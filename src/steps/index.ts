import { css } from '../shared/dom/sheets.js';
import type { Drawing } from '../shared/types.js';
import { cover } from './cover.js';
import { planSteps, type Step } from './plan.js';

export const coverStyles = css`
  @media screen {
    [data-covered],
    [data-covered] * {
      visibility: hidden !important;
    }
  }
  /* Paper has no buttons, so it gets the whole diagram, unless it is a deck's page for one step. */
  :host([step]) [data-covered],
  :host([step]) [data-covered] * {
    visibility: hidden !important;
  }
`;

/** One drawing, divided into steps. */
export class Stepper {
  #plan: Step[];

  private constructor(plan: Step[]) {
    this.#plan = plan;
  }

  static async of(drawing: Drawing, steps: string): Promise<Stepper> {
    return new Stepper(planSteps(await drawing.graph(), steps));
  }

  get count(): number {
    return this.#plan.length;
  }

  show(step: number): void {
    cover(this.#plan, step);
  }

  /** What a step uncovers, in words. */
  labelOf(step: number): string {
    return this.#plan[step - 1]?.label ?? '';
  }
}
