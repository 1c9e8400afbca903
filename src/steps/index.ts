import type { Piece } from '../shared/model/pieces.js';
import { css } from '../shared/dom/sheets.js';
import type { Drawing, Graph } from '../shared/types.js';
import { cover } from './cover.js';
import { nodesNeededFor, withConcealed } from './pieces.js';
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

  private constructor(
    private readonly graph: Graph,
    steps: string,
    readonly isTour: boolean,
  ) {
    this.#plan = planSteps(graph, steps, isTour);
  }

  static async of(drawing: Drawing, steps: string, isTour: boolean): Promise<Stepper> {
    return new Stepper(withConcealed(await drawing.graph()), steps, isTour);
  }

  get count(): number {
    return this.#plan.length;
  }

  /** Covers all that comes after a step. A tour hides nothing. */
  show(step: number): void {
    if (!this.isTour) cover(this.#plan, step);
  }

  /** What a step is about, in words. */
  labelOf(step: number): string {
    return this.#plan[step - 1]?.label ?? '';
  }

  piecesOf(step: number): Piece[] {
    return this.#plan[step - 1]?.pieces ?? [];
  }

  /** The ids of the nodes that a move between two steps uncovers, if any node is folded away. */
  foldedBetween(from: number, to: number): string[] {
    const steps = this.graph.whole ? this.#plan.slice(from, to) : [];
    return nodesNeededFor(
      this.graph,
      steps.flatMap(({ chosen }) => chosen),
    );
  }
}
