/** The mends for characters that an engine would lose from a label, or show as they were typed. */
import { numericEntities, unterminatedEntities } from './entities.js';
import { markdown } from './markdown.js';
import { paths } from './paths.js';

export default [numericEntities, unterminatedEntities, paths, markdown];
