/** The repairs of damage, and of forms that other tools teach. Each rewrites the whole text. */
import { LENIENT } from '../../shared/diagram-types.js';
import type { Repair } from './draft.js';
import { completeEdges } from './kinds/architecture.js';
import { dropParagraphTags, escapeInnerQuotes, unescapeOnce } from './kinds/escapes.js';
import { classSubgraphs, quoteRequirementValues, unchainTransitions } from './kinds/forms.js';
import { straightenDirectives, straightenQuotes } from './kinds/quotes.js';
import {
  breakAfterDirection,
  dropFormatCharacters,
  moveTrailingComments,
  respellKeyword,
  untabFrontMatter,
} from './kinds/spelling.js';
import { dropStrayTags } from './kinds/stray-tags.js';
import { undoTypesettingIfSeen } from './kinds/typography.js';
import type { RepairCode } from './report.js';

export type Step = [repair: Repair, code: RepairCode];

function ifLenient(repair: Repair): Repair {
  return (draft) => (draft.type.is(LENIENT) ? repair(draft) : draft.lines);
}

/** For damage that an engine would draw as nonsense. Each acts only on what no sound diagram has. */
export const BEFORE_PARSING: Step[] = [
  [dropParagraphTags, 'paragraphTags'],
  [ifLenient(unescapeOnce), 'escaped'],
  [ifLenient(undoTypesettingIfSeen), 'typeset'],
  [straightenDirectives, 'typeset'],
];

/** Tried in turn on a text that the engine has rejected, until it is accepted. */
export const AFTER_REJECTION: Step[] = [
  [dropFormatCharacters, 'invisibleCharacters'],
  [respellKeyword, 'keywordCase'],
  [untabFrontMatter, 'frontMatterTabs'],
  [unescapeOnce, 'escaped'],
  [undoTypesettingIfSeen, 'typeset'],
  [breakAfterDirection, 'breakAfterDirection'],
  [moveTrailingComments, 'trailingComment'],
  [classSubgraphs, 'subgraphClass'],
  [unchainTransitions, 'chainedTransitions'],
  [quoteRequirementValues, 'requirementValue'],
  [completeEdges, 'architectureEdge'],
  [dropStrayTags, 'strayTag'],
  [straightenQuotes, 'typeset'],
  [escapeInnerQuotes, 'innerQuote'],
];
