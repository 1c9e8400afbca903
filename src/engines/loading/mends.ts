/** Fetches the mends that one diagram needs. */
import type { DiagramType } from '../../shared/diagram-types.js';
import halos from '../mend/graphs/halos.js';
import type { Mend } from '../mend/types.js';
import * as hints from './mend-hints.js';
import { COMMON_MENDS, describeForHints, mendSet, type MendSet } from './optional-code.js';

/** In the order in which they are applied, which `mend/all.ts` repeats. */
const MENDS: MendSet[] = [
  COMMON_MENDS.settings,
  COMMON_MENDS.options,
  COMMON_MENDS.tags,
  mendSet(hints.hasUnusualStyles, () => import('../mend/graphs/styles.js')),
  // It is too small to be worth a request.
  mendSet(hints.hasFilledGroups, async () => ({ default: halos })),
  mendSet(hints.hasEscapes, () => import('../mend/labels/index.js')),
  mendSet(hints.hasTextAsSyntax, () => import('../mend/syntax/index.js')),
  COMMON_MENDS.theme,
  mendSet(hints.hasFaults, () => import('../mend/faults.js')),
  mendSet(hints.hasUnspacedWords, () => import('../column/unspaced-words.js')),
  mendSet(hints.hasRightToLeft, () => import('../mend/labels/direction.js')),
];

/** Fetches, side by side, the mends that a text and the site's config call for. */
export async function loadMends(text: string, type: DiagramType, site: object): Promise<Mend[]> {
  const description = describeForHints({ text, type }, site);
  const sets = await Promise.all(MENDS.flatMap((set) => (set.needs(description) ? set.load() : [])));
  return sets.flatMap((set) => set.default);
}
