import { css, html, type TemplateResult } from 'lit';
import type { Shell } from '../shared/shell.js';
import type { ExportController } from './export-controller.js';
import type { StepsController } from './steps-controller.js';
import { t } from './strings.js';
import type { ViewerController } from './viewer-controller.js';

export interface ToolbarParts {
  shell: Shell;
  viewer: ViewerController;
  exporter: ExportController;
  steps: StepsController;
  /** A brief message, or the empty string. */
  notice: string;
}

/** The row above the drawing. It keeps its height before there is a drawing, so nothing moves. */
export function toolbar({ steps, notice }: ToolbarParts): TemplateResult {
  return html`
    <div class="bar">
      ${steps.render()}
      <span role="status">${notice}</span>
      <div part="toolbar" role="toolbar" aria-label=${t('toolbar')}></div>
    </div>
  `;
}

export const toolbarStyles = css`
  .bar {
    display: flex;
    height: 36px;
  }
`;
