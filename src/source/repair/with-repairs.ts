import { LENIENT } from '../../shared/diagram-types.js';
import { DiagramError } from '../../shared/errors.js';
import type { Source } from '../../shared/types.js';
import { checkLength, damaged } from '../refusal.js';
import { inAuthorsLines, isRejection, looksDamaged } from '../signs.js';
import { completeEdges } from './kinds/architecture.js';
import { AMBIGUOUS } from './kinds/dashes.js';
import { draftOf, type Draft, type Repair } from './draft.js';
import { dropParagraphTags, escapeInnerQuotes, unescapeOnce } from './kinds/escapes.js';
import { checkLanguage, explain } from './explain.js';
import { classSubgraphs, quoteRequirementValues, unchainTransitions } from './kinds/forms.js';
import { hasRunTogether } from './kinds/one-line.js';
import { straightenDirectives, straightenQuotes } from './kinds/quotes.js';
import { report, TYPESET } from './report.js';
import {
  breakAfterDirection,
  dropFormatCharacters,
  dropTrailingComments,
  respellKeyword,
  untabFrontMatter,
} from './kinds/spelling.js';
import { dropStrayTags } from './kinds/stray-tags.js';
import { undoTypesettingIfSeen } from './kinds/typography.js';

type Step = [repair: Repair, problem: string];

const ESCAPED = 'The source is HTML-escaped once too often.';

function ifLenient(repair: Repair): Repair {
  return (draft) => (draft.type.is(LENIENT) ? repair(draft) : draft.lines);
}

/** For damage that an engine would draw as nonsense. Each acts only on what no sound diagram has. */
const BEFORE_PARSING: Step[] = [
  [dropParagraphTags, 'Paragraph tags have been added to the source, by WordPress or an editor.'],
  [ifLenient(unescapeOnce), ESCAPED],
  [ifLenient(undoTypesettingIfSeen), TYPESET],
  [straightenDirectives, TYPESET],
];

/** Tried in turn on a text that the engine has rejected, until it is accepted. */
const AFTER_REJECTION: Step[] = [
  [dropFormatCharacters, 'The source has invisible characters.'],
  [respellKeyword, 'Keywords are case-sensitive.'],
  [untabFrontMatter, 'Front matter is indented with spaces, not tabs.'],
  [unescapeOnce, ESCAPED],
  [undoTypesettingIfSeen, TYPESET],
  [breakAfterDirection, 'A line break or a semicolon must follow the direction.'],
  [dropTrailingComments, 'A comment needs a line of its own.'],
  [classSubgraphs, 'A subgraph takes its class from a class statement.'],
  [unchainTransitions, 'A state diagram takes one transition a line.'],
  [quoteRequirementValues, 'A value with punctuation needs quotes.'],
  [completeEdges, 'An architecture edge names both sides, and a label stands in brackets.'],
  [dropStrayTags, 'A tag stands outside any label. A search highlighter may have put it there.'],
  [straightenQuotes, TYPESET],
  [escapeInnerQuotes, 'A quote inside a quoted label is written #quot;.'],
];

interface Candidate {
  text: string;
  /** Warns of the repairs that made this text. */
  report(): void;
}

/** Yields texts to try, is handed the error that each one met, and throws when none is left. */
function* candidates(source: Source): Generator<Candidate, never, unknown> {
  checkLength(source);
  let draft = draftOf(source.text.split('\n'));
  checkLanguage(draft, source);
  const reports: (() => void)[] = [];
  const apply = ([repair, problem]: Step): boolean => {
    const { lines } = draft;
    const mended = repair(draft);
    if (mended.every((line, i) => line === lines[i])) return false;
    const ambiguous = mended.findIndex((line) => line.includes(AMBIGUOUS));
    if (ambiguous >= 0) throw damaged('damagedDash', source, ambiguous);
    reports.push(() => report(problem, lines, mended, source.firstLine));
    draft = draftOf(mended);
    return true;
  };
  const candidate = (): Candidate => ({
    text: draft.lines.join('\n'),
    report: () => reports.forEach((send) => send()),
  });

  if (looksDamaged(source)) {
    BEFORE_PARSING.forEach(apply);
    if (hasRunTogether(draft)) throw damaged('damagedOneLine', source, draft.index);
  }
  let error = inSourceLines(yield candidate(), draft);
  for (const step of AFTER_REJECTION) {
    if (isRejection(error) && apply(step)) error = inSourceLines(yield candidate(), draft);
  }
  throw (isRejection(error) && explain(draft, source, error)) || inAuthorsLines(error, source);
}

/** Takes the lines that repairs have added out of an error's line number. */
function inSourceLines(error: unknown, { lines }: Draft): unknown {
  if (!(error instanceof DiagramError) || !error.line) return error;
  let left = error.line;
  const line = lines.findIndex((entry) => (left -= entry.split('\n').length) <= 0) + 1;
  return new DiagramError(error.code, error.message, line || lines.length);
}

/**
 * Calls `attempt` with the source's text, and with repaired texts for as long as it fails with a `syntax` or
 * `unsupported` error. An error's line is the author's own. Unless `quiet`, it warns of the repairs that
 * were needed. It needs no DOM, and returns a promise if `attempt` does.
 */
export function withRepairs<T>(source: Source, attempt: (text: string) => T, quiet = false): T {
  const texts = candidates(source);
  const next = (error?: unknown): T => {
    const { text, report } = texts.next(error).value;
    const accept = <Value>(value: Value): Value => (quiet || report(), value);
    let result: T;
    try {
      result = attempt(text);
    } catch (thrown) {
      return next(thrown);
    }
    return result instanceof Promise ? (result.then(accept, next) as T) : accept(result);
  };
  return next();
}
