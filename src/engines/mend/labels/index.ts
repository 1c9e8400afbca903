/** The mends for characters that an engine would lose from a label, or show as they were typed. */
import { legacyEntities, numericEntities, unterminatedEntities } from './entities.js';
import { entitiesInIds } from './ids.js';
import { markdown } from './markdown.js';
import { paths } from './paths.js';

export default [numericEntities, legacyEntities, unterminatedEntities, paths, markdown, entitiesInIds];
