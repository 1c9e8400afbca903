import { html, type TemplateResult } from 'lit';
import { css } from '../../shared/dom/sheets.js';
import type { Host } from '../../shared/shell.js';
import { coverStyles, Stepper } from '../../steps/index.js';
import { t } from '../../steps/strings.js';
import { iconButton } from '../../viewer/toolbar/icon-button.js';

export { Stepper };

export const styles =
  coverStyles +
  css`
  div.steps {
    display: flex;
    flex: none;
    align-items: center;
    color: var(--_muted);
    font-size: 0.8125em;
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

/** The previous and next buttons, with the position between them. */
export function stepButtons(host: Host, stepper: Stepper): TemplateResult {
  const { step } = host;
  const { count } = stepper;
  const label = stepper.labelOf(step);
  return html`
    <div class="steps" part="steps" role="group" aria-label=${t('steps')}>
      ${iconButton({ label: t('previousStep'), path: 'm15 6-6 6 6 6', unavailable: step <= 0, run: () => host.step-- })}
      <span aria-hidden="true">${`${step} / ${count}`}</span>
      ${iconButton({ label: t('nextStep'), path: 'm9 6 6 6-6 6', unavailable: step >= count, run: () => host.step++ })}
      <span aria-live="polite">${t(label ? 'stepPositionNamed' : 'stepPosition', { step, count, label })}</span>
    </div>
  `;
}
