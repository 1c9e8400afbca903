import { translator } from '../../shared/translate.js';

export const strings = {
  foldedCount: '{count} inside',
};

export const t = translator(strings);
