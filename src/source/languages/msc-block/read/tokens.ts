/** The Block language's words and symbols. */
import { fault } from '../../common/progress.js';
import type { Scanner } from '../../common/scanner.js';

const LETTERS = String.raw`[\p{L}_][\p{L}\p{M}\p{N}_]*`;
export const WORD = new RegExp(String.raw`${LETTERS}(?:\.[\p{L}\p{M}\p{N}_]+)*`, 'uy');
export const STRING = /"(?:[^"\\\n]|\\.)*"/y;
export const ARROW = /<<>>|<->|<=>|<>|<<|>>|->|<-|=>|<=|--|\.\.|\+\+|==|<|>/y;
export const NUMBER = /[+-]?\d+(?:\.\d+)?/y;

/** What makes a text mean something that blocks on a grid cannot say, or that is not in the text itself. */
export const REFUSED = /^(?:around|join|copy|template|include|defdesign|defproc|replay|set|if)$/;
export const BLOCK_KEYWORD = /^(?:box|boxcol|row|col|cell|text|shape|space|break)$/;
export const MODIFIER = /^(?:below|above|leftof|rightof|top|bottom|left|right)$/;

/** The next word, in lower case, as keywords are compared. */
export const nextWord = (scanner: Scanner): string => scanner.peek(WORD)?.toLowerCase() ?? '';

export const unquote = (string: string): string => string.slice(1, -1);

/** A block's name, if one is next. */
export function takeName(scanner: Scanner): string | undefined {
  const variable = scanner.peek(/\$\w*/y);
  if (variable) throw fault('languageUntranslatable', scanner.line, { name: variable });
  const string = scanner.take(STRING);
  if (string) return unquote(string);
  const word = nextWord(scanner);
  return [BLOCK_KEYWORD, MODIFIER, REFUSED].some((keywords) => keywords.test(word))
    ? undefined
    : scanner.take(WORD);
}
