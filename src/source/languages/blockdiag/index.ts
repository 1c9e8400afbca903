import { DiagramError } from '../../../shared/errors.js';
import type { Translator } from '../translation.js';

export const translateBlockdiag: Translator = ({ firstLine }) => {
  throw new DiagramError('unsupported', 'blockdiag cannot be translated yet.', firstLine);
};
