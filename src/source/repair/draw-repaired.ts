import { awaited, type Work } from '../../shared/async/slices.js';
import { LENIENT } from '../../shared/diagram-types.js';
import type { DiagramError } from '../../shared/errors.js';
import type { Source } from '../../shared/types.js';
import { checkLength, damaged } from '../refusal.js';
import type { Warning } from '../../shared/warning.js';
import { drawText, inAuthorsLines, isRejection, type Attempt, type MermaidText } from '../attempt.js';
import { mayBeDamaged } from '../damage-hints.js';
import { completeEdges } from './kinds/architecture.js';
import { AMBIGUOUS } from './kinds/dashes.js';
import { draftOf, type Draft, type Repair } from './draft.js';
import { dropParagraphTags, escapeInnerQuotes, unescapeOnce } from './kinds/escapes.js';
import { checkLanguage, explain } from './explain.js';
import { classSubgraphs, quoteRequirementValues, unchainTransitions } from './kinds/forms.js';
import { hasRunTogether } from './kinds/one-line.js';
import { straightenDirectives, straightenQuotes } from './kinds/quotes.js';
import { describeRepair, type RepairCode } from './report.js';
import {
  breakAfterDirection,
  dropFormatCharacters,
  dropTrailingComments,
  respellKeyword,
  untabFrontMatter,
} from './kinds/spelling.js';
import { dropStrayTags } from './kinds/stray-tags.js';
import { undoTypesettingIfSeen } from './kinds/typography.js';

type Step = [repair: Repair, code: RepairCode];

function ifLenient(repair: Repair): Repair {
  return (draft) => (draft.type.is(LENIENT) ? repair(draft) : draft.lines);
}

/** For damage that an engine would draw as nonsense. Each acts only on what no sound diagram has. */
const BEFORE_PARSING: Step[] = [
  [dropParagraphTags, 'paragraphTags'],
  [ifLenient(unescapeOnce), 'escaped'],
  [ifLenient(undoTypesettingIfSeen), 'typeset'],
  [straightenDirectives, 'typeset'],
];

/** Tried in turn on a text that the engine has rejected, until it is accepted. */
const AFTER_REJECTION: Step[] = [
  [dropFormatCharacters, 'invisibleCharacters'],
  [respellKeyword, 'keywordCase'],
  [untabFrontMatter, 'frontMatterTabs'],
  [unescapeOnce, 'escaped'],
  [undoTypesettingIfSeen, 'typeset'],
  [breakAfterDirection, 'breakAfterDirection'],
  [dropTrailingComments, 'trailingComment'],
  [classSubgraphs, 'subgraphClass'],
  [unchainTransitions, 'chainedTransitions'],
  [quoteRequirementValues, 'requirementValue'],
  [completeEdges, 'architectureEdge'],
  [dropStrayTags, 'strayTag'],
  [straightenQuotes, 'typeset'],
  [escapeInnerQuotes, 'innerQuote'],
];

/** Draws a source that may be damaged, or that the engine has refused with `rejection`. It needs no DOM. */
export function* drawRepaired<T>(source: Source, attempt: Attempt<T>, rejection?: DiagramError): Work<T> {
  const { context, partial } = attempt;
  checkLength(source, context);
  let draft = draftOf(source.text.split('\n'));
  checkLanguage(draft, source);
  const warnings: Warning[] = [];
  const apply = ([repair, code]: Step): boolean => {
    const repaired = repair(draft);
    const warning = describeRepair(code, draft.lines, repaired, source.firstLine);
    if (!warning) return false;
    const ambiguous = repaired.findIndex((line) => line.includes(AMBIGUOUS));
    if (ambiguous >= 0) throw damaged('damagedDash', source, ambiguous);
    if (!partial) warnings.push(warning);
    draft = draftOf(repaired);
    return true;
  };

  if (mayBeDamaged(source, context)) {
    BEFORE_PARSING.forEach(apply);
    if (hasRunTogether(draft)) throw damaged('damagedOneLine', source, draft.index);
  }
  const steps = [...AFTER_REJECTION];
  const applyNext = (): boolean => steps.length > 0 && (apply(steps.shift()!) || applyNext());
  while (!rejection || applyNext()) {
    const made = textOf(draft, source, warnings);
    try {
      if (rejection) yield* parseText(made, attempt);
      return yield* drawText(made, attempt);
    } catch (error) {
      if (!isRejection(error)) throw error;
      rejection = error;
    }
  }
  throw explain(draft, source, rejection, context) ?? rejection;
}

/** A type that the parser does not know is left to the drawing, as a plug-in may know it. */
function* parseText(made: MermaidText, { parse, context }: Attempt<unknown>): Work<void> {
  try {
    yield* awaited(parse(made.text, { ...context, warn() {} }));
  } catch (error) {
    if (isRejection(error) && error.code === 'syntax') throw inAuthorsLines(error, made);
  }
}

function textOf({ lines }: Draft, { firstLine }: Source, warnings: Warning[]): MermaidText {
  // The lines that repairs have added do not count.
  const authorsLine = (line: number): number => {
    const index = lines.findIndex((entry) => (line -= entry.split('\n').length) <= 0);
    return firstLine + (index < 0 ? lines.length - 1 : index);
  };
  return { text: lines.join('\n'), authorsLine, warnings };
}
