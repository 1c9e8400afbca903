/** A label's formatting escapes as Mermaid's markup. */
import { escape } from '../common/escape.js';
import { fault, type Progress } from '../common/progress.js';
import type { Css } from '../common/writer.js';
import { colorIn, isYes, styleIn } from './read/attributes.js';
import { layered, type Labelled, type Style } from './model.js';
import type { Names } from './names.js';

/** An escape with its argument, if it takes one; or a stretch of plain text. */
const PIECE = /\\(?:(m[udlrins]|[cflrsLSQ])\(([^()]*)\)|(\$[\da-fA-F]{4}|p[lcr]|[^]|$))|[^\\]+/g;
/** The escapes that put no character in a label. A number goes after those that open it. */
const OPENING_FORMAT = /^(?:\\(?:(?:m[udlrins]|[cflsL])\([^()]*\)|p[lcr]|[-+^_bBiIuU\d]))*/;
const LITERAL = /^[\\{}[\]";#]$/;
const ONLY_DECORATES = /^(?:[flL\d]|m[udlri]|p[lr])$/;

const TOGGLES = { b: 'text.bold', i: 'text.italic', u: 'text.underline' } as const;
const FONT_TYPES: Record<string, string> = {
  '-': 'small',
  '+': 'normal',
  '^': 'superscript',
  _: 'subscript',
};
const ARGUMENTS = { c: 'text.color', mn: 'text.size.normal', ms: 'text.size.small' } as const;

interface Run {
  text: string;
  style: Style;
}

export interface Label {
  markup: string;
  /** What it shows, for an estimate of its size. */
  text: string;
  css: Css;
}

function withNumber({ style, number }: Labelled): string {
  const label = (style['text.format'] ?? '') + (style.label ?? '');
  if (!number || /\\N|\\r\(\)/.test(label)) return label;
  return label.replace(OPENING_FORMAT, (format) => `${format}${number.pre}\\N${number.post}`);
}

function runsOf(item: Labelled & { name?: string }, names: Names, progress: Progress): Run[] {
  const { scope, line } = item;
  const label = withNumber(item);
  const runs: Run[] = [];
  /** What `\s()` and the like go back to. */
  let initial = item.style;
  let style = initial;
  const add = (text = ''): void => {
    progress.spend(text.length, line);
    if (!runs.length) initial = style;
    runs.push({ text, style });
  };

  progress.spend(label.length, line);
  for (const [piece, command, argument = '', symbol] of label.matchAll(PIECE)) {
    const code = command ?? symbol;
    const toggle = TOGGLES[code?.toLowerCase() as keyof typeof TOGGLES];
    const property = command && ARGUMENTS[command as keyof typeof ARGUMENTS];
    if (code === undefined) add(piece);
    else if (!code || LITERAL.test(code)) add(code || '\\');
    else if (code === 'n' || code === '\n') add('\n');
    else if (code === '|') add();
    else if (code === '*') add(item.name);
    else if (code.length === 5) add(String.fromCharCode(parseInt(code.slice(1), 16)));
    else if (code === 'N' || (command === 'r' && !argument)) add(item.number?.text);
    else if (command === 'r') add(names.need(argument, scope.prefix, line).number?.text);
    else if (toggle) style = { ...style, [toggle]: code < 'a' || !isYes(style[toggle]) ? 'yes' : 'no' };
    else if (FONT_TYPES[code]) style = { ...style, 'text.font.type': FONT_TYPES[code] };
    else if (command === 's') style = argument ? layered(style, styleIn(scope, argument, line)) : initial;
    else if (property) {
      const value = argument && command === 'c' ? colorIn(progress, scope, '\\c', argument, line) : argument;
      if (command !== 'c' && !/^\d{0,3}$/.test(value))
        throw fault('languageBadValue', line, { name: `\\${code}`, value });
      style = { ...style, [property]: value || initial[property] };
    } else if (ONLY_DECORATES.test(code)) progress.leaveOut(`\\${code}`, line);
    else if (command) throw fault('languageUntranslatable', line, { name: `\\${command}` });
    else if (code !== 'pc') throw fault('languageUndefined', line, { name: piece });
  }
  return runs.filter(({ text }) => text);
}

function tagsOf(style: Style): string[] {
  const script = /^su[bp]/.exec(style['text.font.type'] ?? '') ?? [];
  return [...Object.entries(TOGGLES).flatMap(([tag, name]) => (isYes(style[name]) ? tag : [])), ...script];
}

function sizeOf(style: Style): string | undefined {
  const size =
    style['text.font.type'] === 'small' ? (style['text.size.small'] ?? 10) : style['text.size.normal'];
  return size && +size !== 16 ? `${Math.min(Math.max(+size, 1), 200)}px` : undefined;
}

export function formatLabel(item: Labelled, names: Names, progress: Progress): Label {
  const runs = runsOf(item, names, progress);

  // Escaped a stretch at a time, as two harmless runs may spell an entity between them.
  const stretches: { text: string; tags: string[] }[] = [];
  for (const { text, style } of runs) {
    const tags = tagsOf(style);
    const last = stretches.at(-1);
    if (last?.tags.join() === tags.join()) last.text += text;
    else stretches.push({ text, tags });
  }
  const markup = stretches.map(({ text, tags }) =>
    tags.reduce((inner, tag) => `<${tag}>${inner}</${tag}>`, escape(text)),
  );

  /** A colour or a size can be given only to a whole label. */
  const common = (name: string, valueOf: (style: Style) => string | undefined): string | undefined => {
    const values = new Set(runs.filter(({ text }) => text.trim()).map(({ style }) => valueOf(style)));
    if (values.size > 1) progress.leaveOut(name, item.line);
    return values.size > 1 ? valueOf(item.style) : [...values][0];
  };
  return {
    markup: markup.join(''),
    text: runs.map(({ text }) => text).join(''),
    css: { color: common('\\c', (style) => style['text.color']), 'font-size': common('text.size', sizeOf) },
  };
}
