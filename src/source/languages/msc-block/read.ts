/** Reads a Block diagram's statements, and makes its blocks and arrows as it goes. */
import { checkLimit, fault, type Job } from '../common/job.js';
import { Scanner } from '../common/scanner.js';
import { readModifiers } from './alignment.js';
import { AttributeReader } from './attributes.js';
import {
  COLUMN,
  layered,
  ROW,
  type Arrow,
  type Block,
  type Labelled,
  type Scope,
  type Style,
} from './model.js';
import { Names } from './names.js';
import { assignNumber } from './numbering.js';
import { Commands, innerScope, outermostScope } from './scope.js';
import { ARROW, BLOCK_KEYWORD, nextWord, NUMBER, REFUSED, takeName, WORD } from './tokens.js';

/** What may follow a block's name at an arrow's end: a port, a direction, or an offset. */
const PORT = /@-?[\w.]*\w|[+-][xy]?\d+(?:\.\d+)?%?/y;
/** What opens a further label or a marker on the arrow before it. */
const ALONG_ARROW = /(?:mark\s+)?(?:extend\s+)?[+-]?\d[\d.]*%?(?:\s*[+-]\s*\d[\d.]*)?/iy;

const KINDS: Record<string, Block['kind']> = { row: 'frame', col: 'frame', cell: 'frame', text: 'text' };
const LAYOUTS: Record<string, Style> = { boxcol: COLUMN, col: COLUMN, cell: {} };
const FORWARD: Record<string, string> = { '<-': '->', '<=': '=>', '<': '>', '<<': '>>' };
const TWO_WAY: Record<string, string> = { '<->': '->', '<=>': '=>', '<>': '>', '<<>>': '>>' };
/** Steps of work that making a block or an arrow counts as. */
const ITEM_COST = 40;

export interface Diagram {
  root: Block;
  arrows: Arrow[];
  names: Names;
  shapes: Set<string>;
}

/** An arrow's end may be defined further down, so it is looked up last. */
type Pending = Omit<Arrow, 'from' | 'to'> & { ends: string[] };

export class Reader {
  #scanner: Scanner;
  #attributes: AttributeReader;
  #commands: Commands;
  #names: Names;
  #arrows: Pending[] = [];
  #lastArrows: Pending[] = [];

  constructor(private readonly job: Job) {
    this.#scanner = new Scanner(job);
    this.#attributes = new AttributeReader(this.#scanner, job);
    this.#commands = new Commands(this.#scanner, this.#attributes, job);
    this.#names = new Names(job);
  }

  read(): Diagram {
    const scope = outermostScope(this.#scanner.line);
    while (!this.#scanner.ended && nextWord(this.#scanner) !== 'bye') this.#statement(scope);
    const arrows = this.#arrows.map(({ ends, ...arrow }) => {
      const [{ scope, line }] = arrow.labels;
      const [from, to] = ends.map((name) => this.#names.need(name, scope.prefix, line));
      return { ...arrow, from: from!, to: to! };
    });
    return { root: scope.parent, arrows, names: this.#names, shapes: this.#commands.shapes };
  }

  #statement(scope: Scope): void {
    const scanner = this.#scanner;
    if (scanner.take(';') || this.#commands.run(scope)) return;
    if (scanner.peek('{')) return this.#body(innerScope(scope, scanner.line));
    if (this.#lastArrows.length && scanner.peek(ALONG_ARROW)) return this.#labelAlong(scope);

    const placed = readModifiers(scanner, this.job);
    const word = nextWord(scanner);
    if (REFUSED.test(word)) throw fault('languageUntranslatable', scanner.line, { name: word });
    if (BLOCK_KEYWORD.test(word) || scanner.peek('*')) this.#definition(scope, placed);
    else this.#mention(scope, placed);
  }

  #body(scope: Scope): void {
    this.#scanner.braces(() => this.#statement(scope));
  }

  /** A statement that opens with a block's keyword always makes new blocks. */
  #definition(scope: Scope, placed: Style): void {
    const scanner = this.#scanner;
    const { line } = scanner;
    const copies = scanner.take(/multi\b/iy) ? +(scanner.take(/[1-9]\d{0,3}\b/y) ?? 3) : undefined;
    const keyword = scanner.peek('*') ? 'shape' : nextWord(scanner);
    if (!BLOCK_KEYWORD.test(keyword) || keyword === 'multi') return this.#mention(scope, placed, copies);
    if (!scanner.take('*')) scanner.take(WORD);

    if (keyword === 'space' || keyword === 'break') {
      if (scanner.take(NUMBER) ?? keyword === 'break') this.job.leaveOut(keyword, line);
      if (keyword === 'space') this.#add('space', '', placed, scope, line);
      return scanner.expect(';');
    }
    const shape = keyword === 'shape' ? (scanner.take(WORD) ?? scanner.fail()) : 'box';
    const names = [takeName(scanner) ?? ''];
    while (names[0] && scanner.take(',')) names.push(takeName(scanner) ?? scanner.fail());
    const own = { shape, ...this.#attributes.all(scope) };
    const kind = KINDS[keyword] ?? 'box';
    if (kind === 'frame' && own.label) throw fault('languageAttribute', line, { name: 'label' });

    const hasContent = !!scanner.peek('{');
    const back = scanner.mark();
    names.forEach((name, i) => {
      const block = this.#add(kind, name, i ? own : { ...placed, ...own }, scope, line, hasContent);
      block.copies = copies;
      back();
      if (hasContent) this.#body(innerScope(scope, line, block, LAYOUTS[keyword] ?? ROW));
      // Until its brace closes, a block is unknown to its own content.
      this.#names.add(block);
    });
    if (!hasContent) scanner.expect(';');
  }

  #add(kind: Block['kind'], name: string, own: Style, scope: Scope, line: number, hasContent = false): Block {
    if (name.includes('.')) throw fault('languageUndefined', line, { name });
    this.job.spend(ITEM_COST, line);
    const { styles, parent } = scope;
    const shape = own.shape ?? scope.blocks.shape ?? 'box';
    const usual =
      kind === 'text' ? kind : !hasContent ? 'block' : shape === 'box' ? 'container' : 'container_shape';
    const style = layered(scope.text, styles[usual], styles[`shape_${shape}`], scope.blocks, own);
    const isSeen = kind === 'box' || kind === 'text';
    const block: Block = {
      kind,
      name,
      scope,
      line,
      parent,
      children: [],
      style: isSeen ? style : { x: style.x, y: style.y },
    };
    assignNumber(block, scope.numbering);
    parent.children.push(block);
    return block;
  }

  /** The block of that name, made now if there is none and the chart allows it. */
  #use(name: string, own: Style, scope: Scope, line: number): Block | undefined {
    const found = this.#names.find(name, scope.prefix, line);
    if (found || scope.pedantic || name.includes('.')) return found;
    const block = this.#add('box', name, own, scope, line);
    this.#names.add(block);
    return block;
  }

  #ends(): string[] {
    const scanner = this.#scanner;
    return scanner.list(() => {
      const { line } = scanner;
      if (scanner.peek('(')) throw fault('languageCoordinate', line);
      const name = takeName(scanner) || scanner.fail();
      while (scanner.peek(PORT))
        this.job.leaveOut(scanner.take(PORT)![0] === '@' ? '@port' : '+offset', line);
      return name;
    });
  }

  /** Bare names make or change blocks, unless an arrow follows them. */
  #mention(scope: Scope, placed: Style, copies?: number): void {
    const scanner = this.#scanner;
    const { line } = scanner;
    const names = this.#ends();
    if (scanner.peek(ARROW) && !placed.x && !placed.y && !copies) return this.#chain(names, scope, line);
    const attributes = this.#attributes.all(scope);
    names.forEach((name, i) => {
      const own = i ? attributes : { ...placed, ...attributes };
      const block = this.#use(name, own, scope, line) ?? this.#names.need(name, scope.prefix, line);
      block.style =
        block.kind === 'frame' ? layered(block.style, { x: own.x, y: own.y }) : layered(block.style, own);
      block.copies ??= copies;
      if (own.number) assignNumber(block, scope.numbering);
    });
    scanner.expect(';');
  }

  #chain(starts: string[], scope: Scope, line: number): void {
    const scanner = this.#scanner;
    for (const name of starts) this.#use(name, {}, scope, line);
    while (scanner.peek(ARROW)) {
      const { line } = scanner;
      const symbol = scanner.take(ARROW)!;
      const ends = this.#ends();
      for (const name of ends) this.#use(name, {}, scope, line);
      const refinement = scope.styles[FORWARD[symbol] ?? TWO_WAY[symbol] ?? symbol];
      const style = layered(
        scope.text,
        scope.styles.arrow,
        refinement,
        scope.arrows,
        this.#attributes.all(scope),
      );
      const heads = TWO_WAY[symbol] ? 2 : /[<>]/.test(symbol) ? 1 : 0;
      checkLimit('edges', this.#arrows.length + starts.length * ends.length, line);
      this.#lastArrows = starts.flatMap((start) =>
        ends.map((end): Pending => {
          const labels: Arrow['labels'] = [this.#label(style, scope, line)];
          return { ends: FORWARD[symbol] ? [end, start] : [start, end], heads, labels };
        }),
      );
      for (const arrow of this.#lastArrows) this.#arrows.push(arrow);
      starts = ends;
    }
    if (scanner.peek('{')) this.#body(innerScope(scope, line));
    else scanner.expect(';');
  }

  #label(style: Style, scope: Scope, line: number): Labelled {
    this.job.spend(ITEM_COST, line);
    const label = { style, scope, line };
    assignNumber(label, scope.numbering);
    return label;
  }

  #labelAlong(scope: Scope): void {
    const { line } = this.#scanner;
    this.job.leaveOut(/^mark/i.test(this.#scanner.take(ALONG_ARROW)!) ? 'mark' : 'label.align', line);
    const style = layered(scope.text, scope.styles.label, this.#attributes.all(scope));
    for (const { labels } of this.#lastArrows) labels.push(this.#label(style, scope, line));
    this.#scanner.expect(';');
  }
}
