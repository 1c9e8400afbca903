/**
 * An id may hold an entity code, as the one-word title of a subgraph or the name of an entity may. Pele's
 * markup then has the character in the id, and its model a placeholder, so the part would not be found.
 */
import { OUTLINED } from '../../../shared/diagram-types.js';
import { decoded } from '../../model/labels.js';
import type { Mend } from '../types.js';
import { holdsId, replaceStrings } from './model-strings.js';

export const entitiesInIds: Mend = {
  name: 'entities in ids',
  model(model, { type }) {
    if (!type.is(OUTLINED)) return;
    replaceStrings(model, (text, _, key) => (holdsId(key) && text.includes('¶ß') ? decoded(text) : text));
  },
};
