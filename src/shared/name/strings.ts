import { translator } from '../translate.js';

export const strings = {
  diagram: 'Diagram',
  typedDiagram: '{type} diagram',
};

export const t = translator(strings);
