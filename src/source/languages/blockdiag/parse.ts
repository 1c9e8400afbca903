/** blockdiag's grammar. */
import { fault, type Progress } from '../common/progress.js';
import { Scanner } from '../common/scanner.js';
import { t } from '../strings.js';

export interface Attribute {
  name: string;
  value: string;
  line: number;
}

export type Statement = { line: number } & (
  | ({ kind: 'attribute' } & Attribute)
  | { kind: 'class' | 'plugin'; name: string; attributes: Attribute[] }
  | { kind: 'group'; name: string | undefined; body: Statement[] }
  /** Lists of nodes, with a link between each two. A single list has no link. */
  | { kind: 'chain'; lists: string[][]; links: string[]; attributes: Attribute[] }
);

/** A name may hold hyphens, but does not take the first of an arrow. */
const NAME = /[\w\x80-\uffff](?:[\w.\x80-\uffff]|-(?!-?[<>]))*|-?\.\d+/y;
const STRING = /("""|'''|"|')[^]*?(?<!\\)\1/y;
const LINK = /<->|<-|--|->|>-<|-<|>-/y;
const OPENING = /(?:blockdiag|diagram)\b/y;
const RELATIVE = /(?:seq|act|nw|rack|packet)diag\b/y;

function takeId(scanner: Scanner): string | undefined {
  const string = scanner.take(STRING);
  if (string === undefined) return scanner.take(NAME);
  const mark = string[0]!;
  const marks = string.length > 5 && string.startsWith(mark.repeat(3)) ? 3 : 1;
  return string.slice(marks, -marks).replaceAll(`\\${mark}`, mark);
}

const readId = (scanner: Scanner): string => takeId(scanner) ?? scanner.fail();
const readValue = (scanner: Scanner): string => takeId(scanner) ?? scanner.fail(t('languageValue'));

function readAttributes(scanner: Scanner): Attribute[] {
  if (!scanner.take('[')) return [];
  const attributes = scanner.list(() => {
    const { line } = scanner;
    return { line, name: readId(scanner), value: scanner.take('=') ? readValue(scanner) : '' };
  });
  scanner.expect(']');
  return attributes;
}

function readStatement(scanner: Scanner, depth: number): Statement {
  const { line } = scanner;
  const back = scanner.mark();
  const word = scanner.peek(NAME);
  const first = readId(scanner);
  if (scanner.take('=')) return { kind: 'attribute', name: first, value: readValue(scanner), line };

  // The keywords are not reserved: where no group or class follows, they name a node.
  if (word === 'group') {
    const name = takeId(scanner);
    if (scanner.peek('{')) return { kind: word, name, body: readBody(scanner, depth + 1), line };
  } else if (!depth && (word === 'class' || word === 'plugin')) {
    const name = takeId(scanner);
    if (name !== undefined) return { kind: word, name, attributes: readAttributes(scanner), line };
  }
  back();

  const lists = [scanner.list(() => readId(scanner))];
  const links: string[] = [];
  while (scanner.peek(LINK)) {
    links.push(scanner.take(LINK)!);
    lists.push(scanner.list(() => readId(scanner)));
  }
  return { kind: 'chain', lists, links, attributes: readAttributes(scanner), line };
}

function readBody(scanner: Scanner, depth: number): Statement[] {
  scanner.progress.checkLimit('depth', depth, scanner.line);
  const body: Statement[] = [];
  scanner.braces(() => scanner.take(';') ?? body.push(readStatement(scanner, depth)));
  return body;
}

export function parse(progress: Progress): Statement[] {
  const scanner = new Scanner(progress);
  const relative = scanner.peek(RELATIVE);
  if (relative) throw fault('languageOtherKind', scanner.line, { name: relative });
  if (scanner.take(OPENING)) takeId(scanner);
  else if (!scanner.peek('{')) scanner.fail('“blockdiag {”');
  const body = readBody(scanner, 0);
  if (!scanner.ended) scanner.fail(t('languageEnd'));
  return body;
}
