import { translator } from '../../shared/translate.js';

export const strings = {
  textNoForm:
    'The type "{type}" has no text form. Flowcharts and sequence, state, class, ER, block and git diagrams have one.',
  textTooLarge: 'This diagram is too large to draw as text.',
};

export const t = translator(strings);
