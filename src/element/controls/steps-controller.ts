import { nothing, type ReactiveController, type TemplateResult } from 'lit';
import { messageOf } from '../../shared/errors.js';
import { lazy } from '../../shared/load.js';
import type { Shell } from '../../shared/shell.js';
import type { Drawing } from '../../shared/types.js';
import { warn } from '../../shared/warn.js';
import type { Stepper } from '../../steps/index.js';

const loadSteps = lazy(() => import('../../steps/index.js'));

/** Uncovers the diagram piece by piece. */
export class StepsController implements ReactiveController {
  #stepper?: Stepper;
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
    this.#stepper?.show(this.clamp(this.shell.host.step));
  }

  /** Resolves once the drawing on show is covered as far as `step` says. */
  async ready(): Promise<void> {
    for (let awaited; awaited !== this.#planning;) await (awaited = this.#planning);
  }

  /** The previous and next buttons. */
  render(): TemplateResult | typeof nothing {
    return (
      this.#stepper?.render(this.clamp(this.shell.host.step), (step) => (this.shell.host.step = step)) ??
      nothing
    );
  }

  async #plan(drawing: Drawing | null, steps: string): Promise<void> {
    const { host, root, stage } = this.shell;
    // The whole diagram must not flash by while its steps are worked out.
    stage.style.opacity = '0';
    const stepper = await (drawing &&
      loadSteps()
        .then(({ Stepper }) => Stepper.of(drawing, steps, root))
        .catch((error: unknown) => warn(messageOf(error))));
    if (drawing !== this.#drawing || steps !== this.#steps) return;
    this.#stepper?.show(Infinity);
    this.#stepper = stepper ?? undefined;
    this.#stepper?.show(this.clamp(this.shell.host.step));
    stage.style.opacity = '';
    host.requestUpdate();
  }
}
