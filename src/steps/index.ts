import { html, nothing, type TemplateResult } from 'lit';
import { adopt, css } from '../shared/sheets.js';
import type { Drawing } from '../shared/types.js';
import { cover } from './cover.js';
import { planSteps, type Step } from './plan.js';
import { t } from './strings.js';

const styles = css`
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
  div.steps {
    display: flex;
    flex: none;
    align-items: center;
    color: var(--_muted);
    font-size: 13px;
    font-variant-numeric: tabular-nums;
  }
  div.steps > [aria-hidden] {
    min-width: 3.5em;
    direction: ltr;
    text-align: center;
  }
  div.steps:dir(rtl) svg {
    scale: -1 1;
  }
  div.steps > [aria-live] {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;

/** One drawing, divided into steps. */
export class Stepper {
  #plan: Step[];

  private constructor(plan: Step[]) {
    this.#plan = plan;
  }

  static async of(drawing: Drawing, steps: string, root: ShadowRoot): Promise<Stepper> {
    adopt(root, styles);
    return new Stepper(planSteps(await drawing.graph(), steps));
  }

  get count(): number {
    return this.#plan.length;
  }

  show(step: number): void {
    cover(this.#plan, step);
  }

  /** The previous and next buttons. They are never `disabled`, which would drop the focus at either end. */
  render(step: number, go: (step: number) => void): TemplateResult | typeof nothing {
    const { count } = this;
    if (!count) return nothing;
    const label = this.#plan[step - 1]?.label ?? '';
    const button = (name: string, to: number, path: string): TemplateResult => {
      const possible = to >= 0 && to <= count;
      return html`
        <button part="button" type="button" title=${name} aria-label=${name} aria-disabled=${!possible}
          @click=${() => possible && go(to)}>
          <svg viewBox="0 0 24 24" aria-hidden="true"><path d=${path} /></svg>
        </button>
      `;
    };
    return html`
      <div class="steps" part="steps" role="group" aria-label=${t('steps')}>
        ${button(t('previousStep'), step - 1, 'm15 6-6 6 6 6')}
        <span aria-hidden="true">${step} / ${count}</span>
        ${button(t('nextStep'), step + 1, 'm9 6 6 6-6 6')}
        <span aria-live="polite">${t(label ? 'stepPositionNamed' : 'stepPosition', { step, count, label })}</span>
      </div>
    `;
  }
}
