import { icon } from '../../viewer/dom/index.js';
import { make } from '../../viewer/dom/make.js';
import { LENS } from './actions.js';
import { t } from './strings.js';

/** Says that the drawing is too small to read, and enlarges it. Its key works on the drawing, so it is no tab stop. */
export function enlargeNote(enlarge: () => void): HTMLElement {
  const label = t(matchMedia('(pointer: coarse)').matches ? 'tapToEnlarge' : 'clickToEnlarge');
  const button = make(
    'button',
    { part: 'button', type: 'button', name: 'enlarge', title: label, 'aria-label': label, tabindex: -1 },
    icon(`${LENS}M7.5 10.5h6m-3-3v6`),
    make('span', {}, label),
    make('kbd', {}, t('enterKey')),
  );
  button.onclick = enlarge;
  return make('div', { class: 'note' }, button);
}

/** Says that the drawing goes on beyond its box. A screen reader has all of it anyway. */
export function scrollNote(): HTMLElement {
  const words = make(
    'span',
    {},
    icon('m7 8-4 4 4 4m10-8 4 4-4 4M3 12h18'),
    make('span', {}, t('scrollForMore')),
  );
  return make('div', { class: 'note', 'aria-hidden': 'true' }, words);
}
