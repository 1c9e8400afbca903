import type { Work } from '../../../shared/async/slices.js';
import { KEYWORDS } from '../../../shared/diagram-types.js';
import { DiagramError } from '../../../shared/errors.js';
import type { Values } from '../../../shared/translate.js';
import { t, type Cause } from '../strings.js';
import { nestingOf } from './blocks.js';
import { findingBy, type Finding } from './grammar.js';
import type { Search } from './search.js';

/** Mistakes that look the same in every type. */
const ANY_TYPE: [RegExp, Cause][] = [
  [/^(?:```|~~~)/, 'causeFence'],
  [new RegExp(`^(${KEYWORDS.join('|')})(?: [A-Z]{2})?;?$`), 'causeSecondDiagram'],
  [/^(\/\*|<!--)/, 'causeComment'],
  [/^(@(?:start|end)uml|!include|skinparam)\b/, 'causeOtherType'],
  [/^(?:\.{3}|…)$/, 'causeEllipsis'],
];
/** The same, for a line in which its type's grammar finds nothing. */
const LAST_RESORT: [RegExp, Cause][] = [[/^(?:"[^"]*"|[^"])*?([：；，【】｛｝［］（）])/, 'causeFullWidth']];

const AFTER_KEYWORD: [RegExp, Cause][] = [
  [/^\w*;?(?:\\r)?(\\n)/, 'causeEscapedLines'],
  [/^[^;]+$/, 'causeAfterKeyword'],
];

const firstWord = (line: string): string => /^[\w-]*/.exec(line)![0].toLowerCase();
const short = (text: string): string => (text.length > 40 ? `${text.slice(0, 40)}…` : text);

/** The error at which a search has stopped, with a message that names its cause, on the line of that cause. */
export function* diagnose(search: Search, error: DiagramError): Work<DiagramError> {
  const { grammar, version } = search;
  const { blocks } = grammar;
  const at = (index: number, { cause, found }: Finding, values?: Values): DiagramError =>
    new DiagramError('syntax', t(cause, { found: short(found.trim()), ...values }), index + 1);
  const lineAt = (index: number): string => version.lines[index]!.trim();
  const findingAt = (index: number): Finding | undefined =>
    findingBy(ANY_TYPE, lineAt(index)) ??
    grammar.diagnose?.(lineAt(index), search.blockOf(index)) ??
    unclosedQuote(lineAt(index)) ??
    findingBy(LAST_RESORT, lineAt(index));

  if (search.isExhausted)
    return new DiagramError('syntax', `${error.message} ${t('causeTooMany')}`, error.line);
  if (error.code !== 'syntax') return error;
  if (!error.line) {
    const index = yield* search.indexOf(error);
    return index === undefined ? error : new DiagramError('syntax', error.message, index + 1);
  }
  const index = error.line - 1;
  const isSound = yield* search.standsAlone(index);

  const { unclosed, openers } = nestingOf(version.lines, blocks);
  // In braces, the statements after a missing `}` are taken for members, and so are not sound.
  if (unclosed !== undefined && unclosed <= index && (isSound || blocks!.closer === '}'))
    return at(unclosed, { cause: 'causeUnclosedBlock', found: lineAt(unclosed) }, { closer: blocks!.closer });
  if (lineAt(index) === blocks?.closer && openers[index]! < 0)
    return at(index, { cause: 'causeSpareCloser', found: blocks.closer });

  // A quote or a link that is left open takes in the lines after it, so the parser may blame a sound one.
  let faulty = index;
  while (faulty > search.draft.index && (yield* search.standsAlone(faulty))) faulty--;
  const examples = grammar.examples(search.blockOf(faulty));
  const ownExample = examples.find((example) => firstWord(example) === firstWord(lineAt(faulty)));
  const example = ownExample ?? examples[0] ?? '';
  const isStatement = faulty > search.draft.index;
  const finding = isStatement && findingAt(faulty);
  if (finding) return at(faulty, finding, { example });
  if (isStatement && ownExample)
    return at(faulty, { cause: 'causeForm', found: lineAt(faulty) }, { example });
  const atKeyword = index === search.draft.index && findingBy(AFTER_KEYWORD, search.draft.rest.trim());
  if (atKeyword) return at(index, atKeyword);
  const usualForm = example && ` ${t('causeUsualForm', { example })}`;
  return new DiagramError('syntax', error.message + usualForm, error.line);
}

function unclosedQuote(line: string): Finding | undefined {
  const isOpen = line.split('"').length % 2 === 0;
  return isOpen ? { cause: 'causeUnclosedQuote', found: line.slice(line.lastIndexOf('"')) } : undefined;
}
