import { translator } from '../../shared/translate.js';

export const strings = {
  errorTitle: 'This diagram could not be drawn',
  errorLine: 'Line {line}',
  retry: 'Try again',
  source: 'Diagram source',
};

export const t = translator(strings);
