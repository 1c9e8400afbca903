import { nothing, type ReactiveController } from 'lit';
import { adopt } from '../../shared/dom/sheets.js';
import { messageOf } from '../../shared/errors.js';
import { lazy } from '../../shared/async/load.js';
import type { Piece } from '../../shared/model/pieces.js';
import type { Shell } from '../../shared/shell.js';
import type { Drawing } from '../../shared/types.js';
import { warnOnConsole } from '../../shared/console.js';
import type { Stepper } from '../../steps/index.js';
import { MermaidStepEvent } from '../events.js';
import type { stepButtons } from '../toolbar/steps.js';

const loadSteps = lazy(() => import('../toolbar/steps.js'));

/** Divides the drawing into steps, and uncovers them one by one unless they are a tour. */
export class StepsController implements ReactiveController {
  #stepper?: Stepper;
  #buttons?: typeof stepButtons;
  #drawing?: Drawing | null;
  #steps?: string;
  #isTour = false;
  #planning?: Promise<void>;
  /** The step that the page was last told of. */
  #reported?: number;

  constructor(private readonly shell: Shell) {
    shell.host.addController(this);
  }

  get count(): number {
    return this.#stepper?.count ?? 0;
  }

  /** What the present step of a tour points at. Undefined if there is no tour. */
  get tourPieces(): Piece[] | undefined {
    return this.#stepper?.isTour ? this.#stepper.piecesOf(this.shell.host.step) : undefined;
  }

  /** A whole number from 0 to `count`. There is no upper bound until the steps are known. */
  clamp(step: number): number {
    return Math.min(Math.max(Math.trunc(step) || 0, 0), this.count || Infinity);
  }

  hostUpdated(): void {
    // Frameworks set the property to true or false.
    const steps = `${this.shell.host.steps ?? false}`;
    const drawing = steps === 'false' ? null : this.shell.drawing;
    const isTour = !!this.shell.host.tour;
    if (drawing !== this.#drawing || steps !== this.#steps || isTour !== this.#isTour) {
      [this.#drawing, this.#steps, this.#isTour] = [drawing, steps, isTour];
      if (drawing || this.#planning) this.#planning = this.#plan(drawing, steps, isTour);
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
    const { host, services } = this.shell;
    const [stepper, before] = [this.#stepper, this.#reported];
    const step = (this.#reported = stepper?.count ? host.step : undefined);
    if (!stepper || step === undefined) return;
    stepper.show(step);
    if (step === before) return;
    // A tour's highlight opens the folds that it needs.
    const needed = stepper.isTour ? [] : stepper.foldedBetween(before ?? 0, step);
    if (needed.length) void services.changeFolds((folds) => folds.unfoldTo(needed));
    host.dispatchEvent(new MermaidStepEvent({ step }));
  }

  async #plan(drawing: Drawing | null, steps: string, isTour: boolean): Promise<void> {
    const { host, stage } = this.shell;
    // The whole diagram must not flash by while its steps are worked out.
    if (!isTour) stage.style.opacity = '0';
    const stepper = await (drawing &&
      loadSteps()
        .then(({ Stepper, stepButtons, styles }) => {
          adopt(this.shell.root, styles);
          this.#buttons = stepButtons;
          return Stepper.of(drawing, steps, isTour);
        })
        .catch((error: unknown) => warnOnConsole({ message: messageOf(error) })));
    if (drawing !== this.#drawing || steps !== this.#steps || isTour !== this.#isTour) return;
    this.#stepper?.show(Infinity);
    this.#stepper = stepper ?? undefined;
    this.#show();
    stage.style.opacity = '';
    host.requestUpdate();
  }
}
