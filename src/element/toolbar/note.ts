import { html, type TemplateResult } from 'lit';
import { icon } from '../../viewer/toolbar/icon-button.js';
import { LENS } from './actions.js';
import { t } from './strings.js';

/** Says that the drawing is too small to read, and enlarges it. Enter on the drawing does the same, so it is no tab stop. */
export function enlargeNote(enlarge: () => void): TemplateResult {
  const label = t(matchMedia('(pointer: coarse)').matches ? 'tapToEnlarge' : 'clickToEnlarge');
  return html`
    <div class="note">
      <button part="button" type="button" name="enlarge" title=${label} aria-label=${label} tabindex="-1" @click=${enlarge}>
        ${icon(`${LENS}M7.5 10.5h6m-3-3v6`)}<span>${label}</span><kbd>${t('enterKey')}</kbd>
      </button>
    </div>
  `;
}

/** Says that the drawing goes on beyond its box. A screen reader has all of it anyway. */
export function scrollNote(): TemplateResult {
  return html`
    <div class="note" aria-hidden="true">
      <span>${icon('m7 8-4 4 4 4m10-8 4 4-4 4M3 12h18')}<span>${t('scrollForMore')}</span></span>
    </div>
  `;
}
