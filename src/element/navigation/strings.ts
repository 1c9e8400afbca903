import { translator } from '../../shared/translate.js';

export const strings = {
  groupFolded: '{label} folded',
  groupUnfolded: '{label} unfolded',
  allFolded: 'All groups folded',
  allUnfolded: 'All groups unfolded',
  highlighted: 'Highlighted: {labels}',
};

export const t = translator(strings);
