import { DiagramError } from '../../../shared/errors.js';
import type { Translator } from '../translation.js';

export const translateMscBlock: Translator = ({ firstLine }) => {
  throw new DiagramError('unsupported', 'msc-block cannot be translated yet.', firstLine);
};
