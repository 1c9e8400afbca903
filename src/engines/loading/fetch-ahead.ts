import { KEYWORDS, RANKED } from '../../shared/diagram-types.js';
import { openingLines, readHead } from '../../shared/head.js';
import { settings } from '../../shared/settings.js';
import type { EngineChoice } from '../../shared/types.js';
import { TURNING_WIDTH } from '../column/cramped.js';
import { estimateSize } from '../column/estimate.js';
import {
  COMMON_MENDS,
  commonNarrowLayout,
  describeForHints,
  loadLegibility,
  needsLegibilityAtOnce,
} from './optional-code.js';
import { loadYamlFor } from './yaml.js';
import { loadPeleType } from './pele-types.js';

/** A failure is reported when the drawing needs what failed. */
const start = (load?: () => Promise<unknown>): void => void load?.().catch(() => {});

/**
 * Starts, side by side, the fetches of the optional code that a text is likely to call for. `width` is its
 * column's, if known.
 */
export function fetchAhead(text: string, engine: EngineChoice, width = 0, isDark = false): void {
  const { type, word } = readHead(openingLines(text));
  if (text.length > settings.limits.characters || engine === 'mermaid' || !KEYWORDS.includes(word)) return;

  const raw = { text, type };
  const description = describeForHints(raw, settings.mermaid);
  const mayBeCramped =
    width && (type.is(RANKED) ? estimateSize(text)[0] > width : width < TURNING_WIDTH && text.length > 120);
  start(() => loadPeleType(type.name));
  start(() => loadYamlFor(text));
  if (mayBeCramped) start(commonNarrowLayout(type));
  for (const set of Object.values(COMMON_MENDS)) if (set.needs(description)) start(set.load);
  if (needsLegibilityAtOnce(raw, settings.mermaid, isDark)) start(loadLegibility);
}
