import type { ErrorInfo } from '../../shared/errors.js';
import { css } from '../../shared/dom/sheets.js';
import type { Source } from '../../shared/types.js';
import { make } from '../../viewer/dom/make.js';
import { t } from './strings.js';

/** Laying out a refused source of megabytes would be the heavy work that was refused. */
const LONGEST_SHOWN = 300_000;

/** The message, the line at fault, and the whole source. */
export function errorView(error: ErrorInfo, source: Source | undefined, retry: () => void): HTMLElement[] {
  const line = source && error.line && source.text.split('\n')[error.line - source.firstLine];
  const alert = make(
    'div',
    { class: 'error', part: 'error', role: 'alert' },
    make('strong', {}, t('errorTitle')),
    make(
      'p',
      { dir: 'auto' },
      (error.line ? `${t('errorLine', { line: error.line })}: ` : '') + error.message,
    ),
  );
  if (line) alert.append(make('code', { dir: 'ltr' }, line.trim().slice(0, 300)));
  if (error.code === 'load' || error.code === 'src')
    alert.appendChild(make('button', { part: 'button', type: 'button' }, t('retry'))).onclick = retry;
  const listing = {
    class: 'failed',
    part: 'source',
    dir: 'ltr',
    tabindex: 0,
    role: 'group',
    'aria-label': t('source'),
  };
  return source?.text ? [alert, make('pre', listing, source.text.slice(0, LONGEST_SHOWN))] : [alert];
}

export const errorStyles = css`
  div.error,
  pre.failed {
    margin: 0;
    padding: 12px 16px;
    border: 1px solid var(--_rule);
    background: var(--_surface);
    font-size: 14px;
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
    font: 13px/1.5 ui-monospace, SFMono-Regular, Menlo, Consolas, monospace;
  }
  div.error code {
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
