import { html, nothing, type TemplateResult } from 'lit';
import type { ErrorInfo } from '../../shared/errors.js';
import { css } from '../../shared/dom/sheets.js';
import type { Source } from '../../shared/types.js';
import { t } from './strings.js';

/** Characters. A source that was refused for its size would be just as slow to lay out as text. */
const LONGEST_SHOWN = 300_000;

/** The message, the line at fault, and the whole source. */
export function errorView(error: ErrorInfo, source: Source | undefined, retry: () => void): TemplateResult {
  const line = source && error.line && source.text.split('\n')[error.line - source.firstLine];
  const place = error.line ? `${t('errorLine', { line: error.line })}: ` : '';
  const canRetry = error.code === 'load' || error.code === 'src';
  const listing = source?.text.slice(0, LONGEST_SHOWN);
  return html`
    <div class="error" part="error" role="alert">
      <strong>${t('errorTitle')}</strong>
      <p dir="auto">${place + error.message}</p>
      ${line ? html`<code dir="ltr">${line.trim().slice(0, 300)}</code>` : nothing}
      ${canRetry ? html`<button part="button" type="button" @click=${retry}>${t('retry')}</button>` : nothing}
    </div>
    ${
      listing
        ? html`<pre class="failed" part="source" dir="ltr" tabindex="0" role="group" aria-label=${t('source')}>${listing}</pre>`
        : nothing
    }
  `;
}

export const errorStyles = css`
  div.error,
  pre.failed {
    margin: 0;
    padding: 12px 16px;
    border: 1px solid var(--_rule);
    background: var(--_surface);
    font-size: 0.875em;
    text-align: start;
  }
  div.error {
    display: grid;
    gap: 6px;
    justify-items: start;
    border-inline-start: 3px solid #e5484d;
    overflow-wrap: anywhere;
  }
  div.error p {
    margin: 0;
  }
  div.error code,
  pre.failed {
    font: 0.8125em/1.5 ui-monospace, SFMono-Regular, Menlo, Consolas, monospace;
  }
  div.error code {
    font-size: 0.93em;
    padding: 2px 6px;
    border-radius: 4px;
    background: #e5484d26;
    white-space: pre-wrap;
  }
  div.error button {
    padding: 6px 12px;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_bg);
    color: inherit;
    font: inherit;
    cursor: pointer;
  }
  pre.failed {
    max-height: 20em;
    overflow: auto;
    border-top: 0;
    background: none;
  }
`;
