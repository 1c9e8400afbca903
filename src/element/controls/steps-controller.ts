import { nothing, type ReactiveController } from 'lit';
import { adopt } from '../../shared/dom/sheets.js';
import { messageOf } from '../../shared/errors.js';
import { lazy } from '../../shared/async/load.js';
import type { Shell } from '../../shared/shell.js';
import type { Drawing } from '../../shared/types.js';
import { warnOnConsole } from '../../shared/warning.js';
import type { Stepper } from '../../steps/index.js';
import type { stepButtons } from '../toolbar/steps.js';

const loadSteps = lazy(() => import('../toolbar/steps.js'));

/** Uncovers the diagram piece by piece. */
export class StepsController implements ReactiveController {
  #stepper?: Stepper;
  #buttons?: typeof stepButtons;
  #drawing?: Drawing | null;
  #steps?: string;
  #planning?: Promise<void>;

  constructor(private readonly shell: Shell) {
    shell.host.addController(this);
  }

  get count(): number {
    return this.#stepper?.count ?? 0;
  }

  /** A whole number from 0 to `count`. There is no upper bound until the steps are known. */
  clamp(step: number): number {
    return Math.min(Math.max(Math.trunc(step) || 0, 0), this.count || Infinity);
  }

  hostUpdated(): void {
    // Frameworks set the property to true or false.
    const steps = `${this.shell.host.steps ?? false}`;
    const drawing = steps === 'false' ? null : this.shell.drawing;
    if (drawing !== this.#drawing || steps !== this.#steps) {
      this.#drawing = drawing;
      this.#steps = steps;
      if (drawing || this.#planning) this.#planning = this.#plan(drawing, steps);
    }
    this.#show();
  }

  /** Resolves once the drawing on show is covered as far as `step` says. */
  async ready(): Promise<void> {
    for (let awaited; awaited !== this.#planning;) await (awaited = this.#planning);
  }

  template(): unknown {
    return this.#stepper?.count ? this.#buttons!(this.shell.host, this.#stepper) : nothing;
  }

  #show(): void {
    this.#stepper?.show(this.shell.host.step);
  }

  async #plan(drawing: Drawing | null, steps: string): Promise<void> {
    const { host, stage } = this.shell;
    // The whole diagram must not flash by while its steps are worked out.
    stage.style.opacity = '0';
    const stepper = await (drawing &&
      loadSteps()
        .then(({ Stepper, stepButtons, styles }) => {
          adopt(this.shell.root, styles);
          this.#buttons = stepButtons;
          return Stepper.of(drawing, steps);
        })
        .catch((error: unknown) => warnOnConsole({ message: messageOf(error) })));
    if (drawing !== this.#drawing || steps !== this.#steps) return;
    this.#stepper?.show(Infinity);
    this.#stepper = stepper ?? undefined;
    this.#show();
    stage.style.opacity = '';
    host.requestUpdate();
  }
}
