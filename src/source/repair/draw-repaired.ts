import { awaited, type Work } from '../../shared/async/slices.js';
import type { DiagramError } from '../../shared/errors.js';
import type { Source } from '../../shared/types.js';
import type { Warning } from '../../shared/warning.js';
import { drawText, inAuthorsLines, isRejection, type Attempt, type MermaidText } from '../attempt.js';
import { mayBeDamaged } from '../damage-hints.js';
import { checkLength, damaged } from '../refusal.js';
import { draftOf, type Draft } from './draft.js';
import { checkLanguage, explain } from './explain.js';
import { AMBIGUOUS } from './kinds/dashes.js';
import { hasRunTogether } from './kinds/one-line.js';
import { describeRepair } from './report.js';
import { AFTER_REJECTION, BEFORE_PARSING, OPENING, type Step } from './steps.js';
import { diagnose } from './syntax/diagnose.js';
import { Search } from './syntax/search.js';

/** A text under repair, and the warnings of its repairs so far. */
interface Repaired {
  draft: Draft;
  warnings: Warning[];
}

/** Draws a source that may be damaged, or that the engine has refused with `rejection`. It needs no DOM. */
export function drawRepaired<T>(source: Source, attempt: Attempt<T>, rejection?: DiagramError): Work<T> {
  return repair(
    source,
    attempt,
    (lines, warnings) => drawText(textOf(lines, source.firstLine, attempt.partial ? [] : warnings), attempt),
    rejection,
  );
}

/** Hands repaired lines to `accept` until it does not reject them. There is one for each line of the source. */
export function* repair<T>(
  source: Source,
  attempt: Omit<Attempt<T>, 'draw'>,
  accept: (lines: string[], warnings: Warning[]) => Work<T>,
  rejection?: DiagramError,
): Work<T> {
  const { context } = attempt;
  const { firstLine } = source;
  const start = undoDamage(source, attempt);
  if (start.warnings.length) rejection = undefined;

  // First the repairs that rewrite the whole text, one more for each rejection.
  let current = start;
  for (const step of [undefined, ...AFTER_REJECTION]) {
    const next = step ? applyStep(current, step, source) : !rejection && current;
    if (!next) continue;
    current = next;
    // A type that the parser does not know is left to the drawing, as a plug-in may know it.
    const error = step && (yield* parseLines(current.draft.lines, firstLine, attempt));
    try {
      if (error?.code === 'syntax') throw error;
      return yield* accept(current.draft.lines, current.warnings);
    } catch (error) {
      if (!isRejection(error)) throw error;
      rejection = error;
    }
  }
  const explained = explain(current.draft, source, rejection!, context);
  if (explained || rejection!.code === 'unsupported') throw explained ?? rejection;

  // Then the author's own mistakes. Steps that did not help are not carried over.
  const search = new Search(start.draft, (lines) => parseLines(lines, 1, attempt), attempt.partial);
  yield* search.run();
  const authorsLine = (line: number): number => line + firstLine - 1;
  if (search.error) throw inAuthorsLines(yield* diagnose(search, search.error), { authorsLine });
  const { lines, warnings } = search.version;
  // The parser has found nothing wrong, so it is the drawing that refuses the text.
  if (!warnings.length) throw rejection;
  return yield* accept(lines, [
    ...start.warnings,
    ...warnings.map((warning) => ({ ...warning, line: authorsLine(warning.line!) })),
  ]);
}

/** Undoes the damage that an engine would draw as nonsense, and refuses what cannot be undone. */
function undoDamage(source: Source, { context }: Pick<Attempt<unknown>, 'context'>): Repaired {
  checkLength(source, context);
  let repaired: Repaired = { draft: draftOf(source.text.split('\n')), warnings: [] };
  checkLanguage(repaired.draft, source);
  const isSuspect = mayBeDamaged(source, context);
  for (const step of [...OPENING, ...(isSuspect ? BEFORE_PARSING : [])])
    repaired = applyStep(repaired, step, source) ?? repaired;
  if (isSuspect && hasRunTogether(repaired.draft))
    throw damaged('damagedOneLine', source, repaired.draft.index);
  return repaired;
}

function applyStep(
  { draft, warnings }: Repaired,
  [rewrite, code]: Step,
  source: Source,
): Repaired | undefined {
  const lines = rewrite(draft);
  const warning = describeRepair(code, draft.lines, lines, source.firstLine);
  const ambiguous = lines.findIndex((line) => line.includes(AMBIGUOUS));
  if (warning && ambiguous >= 0) throw damaged('damagedDash', source, ambiguous);
  return warning && { draft: draftOf(lines), warnings: [...warnings, warning] };
}

/** The parser's rejection of some lines, if it has one. */
function* parseLines(
  lines: string[],
  firstLine: number,
  { parse, context }: Omit<Attempt<unknown>, 'draw'>,
): Work<DiagramError | undefined> {
  const made = textOf(lines, firstLine, []);
  try {
    yield* awaited(parse(made.text, { ...context, warn() {} }));
    return undefined;
  } catch (error) {
    if (!isRejection(error)) throw error;
    return inAuthorsLines(error, made) as DiagramError;
  }
}

function textOf(lines: string[], firstLine: number, warnings: Warning[]): MermaidText {
  // The lines that repairs have added do not count.
  const authorsLine = (line: number): number => {
    const index = lines.findIndex((entry) => (line -= entry.split('\n').length) <= 0);
    return firstLine + (index < 0 ? lines.length - 1 : index);
  };
  return { text: lines.join('\n'), authorsLine, warnings };
}
