/** Reads attribute lists and colon labels into styles. */
import { anyOf } from '../../../../shared/text.js';
import { fault, type Progress } from '../../common/progress.js';
import type { Scanner } from '../../common/scanner.js';
import { align, isAlignment } from './alignment.js';
import { readColor } from './colors.js';
import type { Property, Scope, Style } from '../model.js';
import { ARROW, STRING, unquote, WORD } from './tokens.js';

/** A comma before a number belongs to the value, as in `255,0,0`. */
const BARE_VALUE = /(?:[^,;[\]{}()"#/=\n]|\([^()]*\)|,(?=\s*[\d.-]))*/y;
/** Runs to a semicolon, a bracket or a brace that is neither escaped nor in a comment. */
const COLON_LABEL = /:(?:[ \t]*"(?:[^"\\\n]|\\.)*"(?=\s*[;[{])|(?:[^;[{#\\]|\\[^]|#.*)*)/y;

const YES_OR_NO = /^(?:yes|no|true|false)$/;
const SIZE = /^\d{1,3}(?:\.\d{1,6})?$/;
const HEAD = /^\w{1,40}$/;

/** The values that a translated attribute takes, where they are neither text nor a colour. */
const VALUES: Partial<Record<Property, RegExp>> = {
  number: /^(?:yes|no|true|false|\d{1,9})$/,
  'line.width': SIZE,
  'line.radius': SIZE,
  'line.type': /^(?:none|solid|dotted|dashed|long_dashed|dash_dotted|double|triple|triple_thick)$/,
  'line.corner': /^(?:none|round|bevel|note)$/,
  'text.bold': YES_OR_NO,
  'text.italic': YES_OR_NO,
  'text.underline': YES_OR_NO,
  'text.font.type': /^(?:normal|small|superscript|subscript)$/,
  'text.size.normal': SIZE,
  'text.size.small': SIZE,
  'arrow.type': HEAD,
  'arrow.starttype': HEAD,
  'arrow.endtype': HEAD,
};
const COLOR = /^(?:(?:line|fill|text)\.)?color$/;
const TEXT = /^(?:label|shape|text\.format)$/;

const ONLY_DECORATES = anyOf({
  size: /^(?:width|height|size|content_margin|i?margin(?:\.\w+)?|content\.[xy]|multi_offset(?:\.[xy])?)$/,
  paint: /^(?:fill\.(?:color2|gradient)|shadow\.\w+|background\.\w+|draw_(?:before|after))$/,
  text: /^(?:ident|label\.(?:pos|align|orient|mode)|text\.(?:ident|bgcolor|wrap|link_format|gap(?:\.\w+)?|font\.\w+))$/,
  route: /^(?:via|cross|cross_all|distance|allow_arrows|rout(?:e|ing)(?:\.\w+)?)$/,
  heads: /^(?:arrowsize|arrow\.[\w.]+|marker\.[\w.]+)$/,
});

export const isYes = (value?: string): boolean => /^(?:yes|true)$/i.test(value ?? '');

export function readValue(scanner: Scanner): string {
  const { line } = scanner;
  const string = scanner.take(STRING);
  if (string) return unquote(string);
  const value = scanner.take(BARE_VALUE)!.trim();
  const variable = /(?<!\\)\$\w*/.exec(value);
  if (variable) throw fault('languageUntranslatable', line, { name: variable[0] });
  return value;
}

export function colorIn(progress: Progress, scope: Scope, name: string, value: string, line: number): string {
  const color = readColor(value, scope.colors, progress.context);
  if (!color) throw fault('languageBadValue', line, { name, value });
  return color;
}

export function styleIn(scope: Scope, name: string, line: number): Style {
  const style = scope.styles[name];
  if (!style) throw fault('languageUndefined', line, { name });
  return style;
}

export class AttributeReader {
  constructor(
    private readonly scanner: Scanner,
    private readonly progress: Progress,
  ) {}

  /** Bracketed lists and a colon label, in any order. */
  all(scope: Scope): Style {
    const style: Style = {};
    for (;;) {
      const label = this.scanner.take(COLON_LABEL);
      if (label) style.label = colonText(label.slice(1));
      else if (!this.scanner.take('[')) return style;
      else {
        if (!this.scanner.peek(']')) this.list(scope, style);
        this.scanner.expect(']');
      }
    }
  }

  /** Attributes and the names of styles, with commas between them. */
  list(scope: Scope, style: Style = {}): Style {
    const { scanner } = this;
    scanner.list(() => {
      const { line } = scanner;
      const name = scanner.take(WORD) ?? scanner.take(ARROW) ?? scanner.fail();
      if (scanner.take('=')) this.set(style, name.toLowerCase(), readValue(scanner), scope, line);
      else Object.assign(style, styleIn(scope, name, line));
    });
    return style;
  }

  set(style: Style, name: string, value: string, scope: Scope, line: number): void {
    const property = name as Property;
    const words = Object.hasOwn(VALUES, name) && VALUES[property];
    // A width can only weigh the block's column against the others, so it is reported too.
    if (name === 'width' || name === 'size') style.width = /^\d{1,4}\b/.exec(value)?.[0];
    if (isAlignment(name)) align(style, name, value, line, this.progress);
    else if (TEXT.test(name)) style[property] = name === 'label' ? value : value || undefined;
    else if (COLOR.test(name)) {
      if (value.startsWith('++')) this.progress.leaveOut(`${name}=++`, line);
      style[property] = value ? colorIn(this.progress, scope, name, value, line) : undefined;
      if (name === 'color') style['fill.color'] = style.color;
    } else if (words) {
      if (value && !words.test(value.toLowerCase())) throw fault('languageBadValue', line, { name, value });
      style[property] = value.toLowerCase() || undefined;
    } else if (ONLY_DECORATES.test(name)) this.progress.leaveOut(name, line);
    else throw fault('languageAttribute', line, { name });
  }
}

/** A colon label may be quoted. If not, it may hold comments, and each of its lines is trimmed. */
function colonText(written: string): string {
  const text = written.trim();
  if (/^"(?:[^"\\\n]|\\.)*"$/.test(text)) return unquote(text);
  const lines = text
    .replace(/(\\[^])|#.*/g, '$1')
    .trim()
    .split('\n');
  return lines.map((line) => line.trim()).join('\n');
}
