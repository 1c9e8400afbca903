/** The repairs of damage, and of forms that other tools teach. Each rewrites the whole text. */
import { LENIENT } from '../../shared/diagram-types.js';
import { draftOf, type Repair } from './draft.js';
import { completeEdges } from './kinds/architecture.js';
import { dropParagraphTags, escapeInnerQuotes, unescapeOnce } from './kinds/escapes.js';
import { classSubgraphs, quoteRequirementValues, trimSubgraphs, unchainTransitions } from './kinds/forms.js';
import { dropFenceLanguage, quoteTitle } from './kinds/opening.js';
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

/** The repair, for statements that may have had their comment moved to a line after them. */
function pastComments(repair: Repair): Repair {
  return ({ lines }) => {
    const comments = lines.map((line) => /\n[ \t]*%%.*$/.exec(line)?.[0] ?? '');
    const statements = lines.map((line, i) => line.slice(0, line.length - comments[i]!.length));
    return repair(draftOf(statements)).map((line, i) => line + comments[i]);
  };
}

/** For an opening that Mermaid never accepts. The other repairs need it put right. */
export const OPENING: Step[] = [
  [dropFenceLanguage, 'syntaxFenceLanguage'],
  [quoteTitle, 'syntaxTitle'],
];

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
  [pastComments(classSubgraphs), 'subgraphClass'],
  [unchainTransitions, 'chainedTransitions'],
  [pastComments(quoteRequirementValues), 'requirementValue'],
  [pastComments(completeEdges), 'architectureEdge'],
  [dropStrayTags, 'strayTag'],
  [straightenQuotes, 'typeset'],
  [escapeInnerQuotes, 'innerQuote'],
  [trimSubgraphs, 'syntaxSpaceAtEnd'],
];
