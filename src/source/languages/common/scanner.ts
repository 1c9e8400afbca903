import { t } from '../strings.js';
import { fault, type Progress } from './progress.js';

/** Both languages write comments in the same three ways. */
const BLANKS = /(?:\s+|\/\*[^]*?\*\/|(?:\/\/|#).*)*/y;
const WORD = /[\p{L}\p{N}_]+|[^]/uy;
const OPENERS = ['"', "'", '/*'];

/** A literal, or a pattern with the sticky flag. */
type Token = string | RegExp;

/** Reads a text token by token, and keeps count of the author's lines. */
export class Scanner {
  /** The line of the next token. */
  line: number;
  /** The line on which the last token ended. */
  #lastLine: number;
  #at = 0;
  #text: string;

  constructor(readonly progress: Progress) {
    this.#text = progress.source.text;
    this.line = this.#lastLine = progress.source.firstLine;
    this.#pass(this.peek(BLANKS)!);
  }

  get ended(): boolean {
    return this.#at >= this.#text.length;
  }

  peek(token: Token): string | undefined {
    if (typeof token === 'string') return this.#text.startsWith(token, this.#at) ? token : undefined;
    token.lastIndex = this.#at;
    return token.exec(this.#text)?.[0];
  }

  take(token: Token): string | undefined {
    const found = this.peek(token);
    if (found === undefined) return undefined;
    this.#pass(found);
    this.#lastLine = this.line;
    this.#pass(this.peek(BLANKS)!);
    return found;
  }

  /** Takes a mark of punctuation that has to come next. */
  expect(mark: string): void {
    // A missing semicolon belongs to the statement before, which may be lines above.
    if (!this.take(mark)) this.fail(`“${mark}”`, mark === ';' ? this.#lastLine : this.line);
  }

  /** Calls `read` for one item, and again after each comma. */
  list<Item>(read: () => Item): Item[] {
    const items = [read()];
    while (this.take(',')) items.push(read());
    return items;
  }

  /** Calls `read` until the brace that is next has been closed. */
  braces(read: () => void): void {
    const { line } = this;
    this.expect('{');
    while (!this.take('}')) {
      if (this.ended) throw fault('languageUnclosed', line, { mark: '{' });
      read();
    }
  }

  /** Returns a function that goes back to this place. */
  mark(): () => void {
    const place = [this.#at, this.line, this.#lastLine] as const;
    return () => void ([this.#at, this.line, this.#lastLine] = place);
  }

  fail(expected = t('languageName'), line = this.line): never {
    if (this.ended) throw fault('languageEnded', this.#lastLine, { expected });
    const mark = OPENERS.find((opener) => this.peek(opener));
    if (mark && !this.#text.includes(mark === '/*' ? '*/' : mark, this.#at + 1))
      throw fault('languageUnclosed', this.line, { mark });
    throw fault('languageUnexpected', line, { expected, found: this.peek(WORD)! });
  }

  #pass(text: string): void {
    this.progress.spend(text.length, this.line);
    this.#at += text.length;
    if (text.includes('\n')) this.line += text.split('\n').length - 1;
  }
}
