/** Scopes, and the commands that change one. */
import { fault, type Progress } from '../../common/progress.js';
import type { Scanner } from '../../common/scanner.js';
import { AttributeReader, colorIn, isYes, readValue } from './attributes.js';
import { OWN_COLORS } from './colors.js';
import { COLUMN, ROW, type Block, type Scope, type Style } from '../model.js';
import { noNumbering, withOption } from './numbering.js';
import { ARROW, nextWord, WORD } from './tokens.js';

/** The styles of the arrow symbols, by the forward or headless symbol. */
const LINES = { solid: '-> --', double: '=> ==', dotted: '> ..', dashed: '>> ++' };
const EMPTY_STYLES = 'block container container_shape text arrow label weak strong';

export function outermostScope(line: number): Scope {
  const styles: Scope['styles'] = Object.assign(Object.create(null), { row: ROW, col: COLUMN });
  for (const name of EMPTY_STYLES.split(' ')) styles[name] = {};
  for (const [type, symbols] of Object.entries(LINES))
    for (const symbol of symbols.split(' ')) styles[symbol] = { 'line.type': type };
  const scope = {
    styles,
    colors: Object.assign(Object.create(null), OWN_COLORS),
    text: {},
    blocks: { ...ROW, label: '\\*' },
    arrows: {},
    numbering: noNumbering(),
    pedantic: false,
    prefix: '',
    depth: 0,
  } as Scope;
  scope.parent = { kind: 'frame', name: '', style: {}, children: [], scope, line };
  return scope;
}

/** The scope that a brace opens: that of a block's content, if `block` is given. */
export function innerScope(
  progress: Progress,
  outer: Scope,
  line: number,
  block?: Block,
  layout?: Style,
): Scope {
  progress.checkLimit('depth', outer.depth + 1, line);
  return {
    ...outer,
    styles: Object.create(outer.styles),
    colors: Object.create(outer.colors),
    blocks: { ...outer.blocks, ...layout },
    parent: block ?? outer.parent,
    prefix: block?.name ? `${outer.prefix}${block.name}.` : outer.prefix,
    depth: outer.depth + 1,
  };
}

/** An option's name, which an `=` tells from that of a block. */
const OPTION = /[a-z][\w.]*\s*=(?![=>])/iy;

export class Commands {
  /** The shapes that the text defines. Their outlines are not read. */
  readonly shapes = new Set<string>();

  constructor(
    private readonly scanner: Scanner,
    private readonly attributes: AttributeReader,
    private readonly progress: Progress,
  ) {}

  /** Runs the next statement if it is a command or sets options, and says whether it was. */
  run(scope: Scope): boolean {
    const { scanner } = this;
    const { line } = scanner;
    const word = nextWord(scanner);
    const use = scanner.take(/(?:(?:blocks|arrows)\s+)?use(?![\w.])/iy);
    if (use) {
      const style = this.attributes.list(scope);
      if (word !== 'arrows') scope.blocks = { ...scope.blocks, ...style };
      if (word !== 'blocks') scope.arrows = { ...scope.arrows, ...style };
    } else if (scanner.peek(OPTION)) scanner.list(() => this.#option(scope));
    else if (!/^(?:def(?:style|color|shape)|usedesign)$/.test(word)) return false;
    else {
      scanner.take(WORD);
      if (word === 'defstyle') scanner.list(() => this.#defineStyles(scope));
      else if (word === 'defcolor') scanner.list(() => this.#defineColor(scope));
      else if (word === 'usedesign') this.progress.leaveOut(`usedesign ${this.#name()}`, line);
      else {
        this.shapes.add(this.#name());
        scanner.braces(() => scanner.take(/[^{}#/]+/y) ?? scanner.fail('“}”'));
        return true;
      }
    }
    scanner.expect(';');
    return true;
  }

  #name(): string {
    return this.scanner.take(WORD) ?? this.scanner.fail();
  }

  #assignment(): [name: string, value: string, line: number] {
    const { line } = this.scanner;
    const name = this.#name();
    this.scanner.expect('=');
    return [name, readValue(this.scanner), line];
  }

  #option(scope: Scope): void {
    const [written, value, line] = this.#assignment();
    const name = written.toLowerCase();
    if (/^numbering\b/.test(name)) scope.numbering = withOption(scope.numbering, name, value, line);
    else if (name === 'pedantic') scope.pedantic = isYes(value);
    else if (/^(?:text|background)\./.test(name))
      this.attributes.set((scope.text = { ...scope.text }), name, value, scope, line);
    else if (name !== 'conflict_report') throw fault('languageAttribute', line, { name });
  }

  #defineStyles(scope: Scope): void {
    const names = this.scanner.list(() => this.scanner.take(ARROW) ?? this.#name());
    const style = this.attributes.all(scope);
    for (const name of names) scope.styles[name] = { ...scope.styles[name], ...style };
  }

  #defineColor(scope: Scope): void {
    const [name, value, line] = this.#assignment();
    scope.colors[name] = colorIn(this.progress, scope, 'defcolor', value, line);
  }
}
