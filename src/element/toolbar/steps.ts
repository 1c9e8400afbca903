import { adopt, css } from '../../shared/dom/sheets.js';
import type { Shell } from '../../shared/shell.js';
import { coverStyles, Stepper } from '../../steps/index.js';
import { t } from '../../steps/strings.js';
import { iconButton } from '../../viewer/dom/index.js';
import { make, setAttributes, setText } from '../../viewer/dom/make.js';

export { Stepper };

const styles =
  coverStyles +
  css`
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

/** The previous and next buttons. They are never `disabled`, which would drop the focus at either end. */
export class StepButtons {
  #previous = this.#button(-1, 'm15 6-6 6 6 6');
  #next = this.#button(1, 'm9 6 6 6-6 6');
  #position = make('span', { 'aria-hidden': 'true' });
  #spoken = make('span', { 'aria-live': 'polite' });
  #group = make(
    'div',
    { class: 'steps', part: 'steps', role: 'group' },
    this.#previous,
    this.#position,
    this.#next,
    this.#spoken,
  );

  constructor(private readonly shell: Shell) {
    adopt(shell.root, styles);
  }

  update(step: number, stepper?: Stepper): void {
    if (!stepper?.count) return this.#group.remove();
    const { count } = stepper;
    const label = stepper.labelOf(step);
    for (const [button, name, atEnd] of [
      [this.#previous, t('previousStep'), step <= 0],
      [this.#next, t('nextStep'), step >= count],
    ] as const)
      setAttributes(button, { title: name, 'aria-label': name, 'aria-disabled': `${atEnd}` });
    setAttributes(this.#group, { 'aria-label': t('steps') });
    setText(this.#position, `${step} / ${count}`);
    setText(this.#spoken, t(label ? 'stepPositionNamed' : 'stepPosition', { step, count, label }));
    if (!this.#group.parentNode) this.shell.bar.prepend(this.#group);
  }

  #button(direction: number, path: string): HTMLElement {
    const button = iconButton('', path, () => {
      if (button.getAttribute('aria-disabled') === 'false') this.shell.host.step += direction;
    });
    return button;
  }
}
