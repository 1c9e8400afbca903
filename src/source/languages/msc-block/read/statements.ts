/** Reads a Block diagram's statements, and makes its blocks and arrows as it goes. */
import { fault, type Progress } from '../../common/progress.js';
import { Scanner } from '../../common/scanner.js';
import { COLUMN, ROW, type Arrow, type Block, type Scope, type Style } from '../model.js';
import { Names } from '../names.js';
import { readModifiers } from './alignment.js';
import { ArrowReader } from './arrows.js';
import { AttributeReader } from './attributes.js';
import { addBlock, addByUse, restyle } from './blocks.js';
import { Commands, innerScope, outermostScope } from './scope.js';
import { ARROW, BLOCK_KEYWORD, nextWord, NUMBER, REFUSED, takeName, WORD } from './tokens.js';

const KINDS: Record<string, Block['kind']> = { row: 'frame', col: 'frame', cell: 'frame', text: 'text' };
const LAYOUTS: Record<string, Style> = { boxcol: COLUMN, col: COLUMN, cell: {} };

export interface Diagram {
  root: Block;
  arrows: Arrow[];
  names: Names;
  shapes: Set<string>;
}

export class Reader {
  #scanner: Scanner;
  #names: Names;
  #attributes: AttributeReader;
  #commands: Commands;
  #arrows: ArrowReader;

  constructor(private readonly progress: Progress) {
    this.#scanner = new Scanner(progress);
    this.#names = new Names(progress);
    this.#attributes = new AttributeReader(this.#scanner, progress);
    this.#commands = new Commands(this.#scanner, this.#attributes, progress);
    this.#arrows = new ArrowReader(this.#scanner, this.#attributes, this.#names, progress);
  }

  read(): Diagram {
    const scope = outermostScope(this.#scanner.line);
    while (!this.#scanner.ended && !this.#scanner.peek(/bye\s*(?:;|$)/iy)) this.#statement(scope);
    return {
      root: scope.parent,
      arrows: this.#arrows.resolve(),
      names: this.#names,
      shapes: this.#commands.shapes,
    };
  }

  #statement(scope: Scope): void {
    const scanner = this.#scanner;
    if (scanner.take(';') || this.#commands.run(scope) || this.#arrows.along(scope)) return;
    if (scanner.peek('{')) return this.#body(innerScope(this.progress, scope, scanner.line));

    const placed = readModifiers(scanner, this.progress);
    const copies = scanner.take(/multi\b/iy) ? +(scanner.take(/[1-9]\d{0,3}\b/y) ?? 3) : undefined;
    const { line } = scanner;
    const keyword = scanner.take('*') ? '*' : nextWord(scanner);
    if (REFUSED.test(keyword)) throw fault('languageUntranslatable', line, { name: keyword });
    if (keyword !== '*' && !BLOCK_KEYWORD.test(keyword)) return this.#mention(scope, placed, copies);
    if (keyword !== '*') scanner.take(WORD);

    if (keyword === 'space') {
      const style = { ...placed, width: scanner.take(NUMBER) };
      addBlock({ kind: keyword, name: '', style, scope, line }, this.progress);
    } else if (keyword === 'break') this.progress.leaveOut(keyword, line);
    else return this.#definition(keyword, { scope, line, copies }, placed);
    scanner.expect(';');
  }

  #body(scope: Scope): void {
    this.#scanner.braces(() => this.#statement(scope));
  }

  /** What follows a block's keyword. It always makes new blocks. */
  #definition(keyword: string, common: Pick<Block, 'scope' | 'line' | 'copies'>, placed: Style): void {
    const scanner = this.#scanner;
    const { scope, line } = common;
    const shape = keyword === 'shape' || keyword === '*' ? (scanner.take(WORD) ?? scanner.fail()) : 'box';
    const names = [takeName(scanner) ?? ''];
    while (names[0] && scanner.take(',')) names.push(takeName(scanner) ?? scanner.fail());
    const own = { shape, ...this.#attributes.all(scope) };
    const kind = KINDS[keyword] ?? 'box';
    if (kind === 'frame' && own.label) throw fault('languageAttribute', line, { name: 'label' });

    const hasContent = !!scanner.peek('{');
    const back = scanner.mark();
    // Each block gets content of its own, which can name neither that block nor the others.
    const made = names.flatMap((name, i) => {
      const block = addBlock(
        { ...common, kind, name, style: i ? own : { ...placed, ...own } },
        this.progress,
        hasContent,
      );
      if (!hasContent) return block;
      back();
      const inner = innerScope(this.progress, scope, line, block, LAYOUTS[keyword] ?? ROW);
      return [...this.#names.setAside(() => this.#body(inner)), block];
    });
    for (const block of made) this.#names.add(block);
    if (!hasContent) scanner.expect(';');
  }

  /** Bare names make or change blocks, unless an arrow follows them. */
  #mention(scope: Scope, placed: Style, copies?: number): void {
    const scanner = this.#scanner;
    const { line } = scanner;
    const names = this.#arrows.ends();
    if (scanner.peek(ARROW) && !placed.x && !placed.y && !copies) {
      this.#arrows.chain(names, scope);
      return scanner.peek('{') ? this.#body(innerScope(this.progress, scope, line)) : scanner.expect(';');
    }
    const own = this.#attributes.all(scope);
    names.forEach((name, i) => {
      const style = i ? own : { ...placed, ...own };
      // Unlike an arrow, this does not look inside other blocks before it makes a new one.
      const block =
        this.#names.inScope(name, scope.prefix, line) ??
        addByUse({ name, style, scope, line, copies }, this.#names, this.progress);
      restyle(block ?? this.#names.need(name, scope.prefix, line), style, scope);
    });
    scanner.expect(';');
  }
}
