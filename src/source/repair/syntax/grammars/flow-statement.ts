/** Reads a flowchart's statement more tolerantly than the parser does, and notes the standard spelling of each part. */
import type { SyntaxCode } from '../../report.js';
import type { Cause } from '../../strings.js';
import type { Finding, Mention } from '../grammar.js';
import { isBalanced, isHalfMarkdown, quote } from '../text.js';
import { AFTER_NODE, HAS_LINK, labelAt, lacksClosingQuote } from './flow-label.js';

const sticky = (source: string): RegExp => new RegExp(source, 'y');

const WORD = String.raw`(?:[^\s[\](){}<>|;:@"=~.%&–—→⟶➔➜⇒↔-]|-(?![->.\s])|\.(?![-.>])|%(?!%)|(?<=\w)[&:](?=\w))+`;
const ID = sticky(String.raw`"[^"\n]+"|${WORD}(?: (?![xo][-=]|\w+@)${WORD}){0,7}`);
/** An id that is no word, and so is never meant to be drawn. */
const BARE_ID = /^[a-z]\d*$/i;
/** The brackets of `close()`, which belong to the name and are no shape. */
const EMPTY_CALL = sticky(String.raw`\(\)(?=${AFTER_NODE})`);
const CLASS = sticky(String.raw`[ \t]*::{1,2}[ \t]*(${WORD})`);
const STARTS_NODE = sticky(String.raw`>?[ \t]*(?:"|${WORD}(?:[ \t]*[[({>]|@\{| ${WORD}|${AFTER_NODE}))`);
const SHAPE_DATA = /@\{(?:"[^"]*"|[^}"])*\}/y;
const SPACE = /[ \t]*/y;
const END = /$|(?=\n|%%)/y;
const KEYWORD_LINE = /(?:flowchart|graph)(?: +\w\w)? *(?=[;\n]|$)/y;
/** The statements that are neither nodes nor links. */
const OTHER_STATEMENT = sticky(
  String.raw`(?:(?:style|classDef|class|linkStyle|click|direction|subgraph)(?!${AFTER_NODE}|\s*[[({])\s|acc(?:Title|Descr)\b)[^;\n]*|end(?=[ \t]*(?:$|[\n;]|%%))`,
);

/** Links without text in them. One from another notation has the flowchart's beside it. */
const LINKS: [RegExp, standard?: string][] = [
  [/--?>>/y, '-->'],
  [/[xo<]?(?:--+[-xo>]|==+[=xo>]|-?\.+-[xo>]?)|~~~+/y],
  [/<->|↔/y, '<-->'],
  [/<\.+>/y, '<-.->'],
  [/<=>/y, '<==>'],
  [/[-–—]>|- ->|-- >(?= *\w+ *(?:$|[\n;[({]))|[→⟶➔➜]/y, '-->'],
  [/=>>?|⇒/y, '==>'],
  [/-?\.+>/y, '-.->'],
];
/** Links with text between their halves, and what the text cannot hold without quotes. */
const SPLIT_LINKS: [RegExp, RegExp][] = [
  [/([xo<]?--)((?:"[^"\n]*"|[^"\n]){1,500}?)(--+[-xo>]|(?<= )->)/y, /"|--/],
  [/([xo<]?==)((?:"[^"\n]*"|[^"\n]){1,500}?)(==+[=xo>])/y, /["=]/],
  [/([xo<]?-\.)((?:"[^"\n]*"|[^"\n]){1,500}?)(\.+-[xo>]?)/y, /[".]|^[xo]$/],
];

/** The parser takes a string, or a string and then plain text, or plain text. */
const SOUND_LABEL = /^(?:"[^"]+"|\|\w+:\w+\||[^[\](){}|"@])[^[\](){}|"@]*$/;
export const spellLabel = (text: string): string =>
  SOUND_LABEL.test(text) && !isHalfMarkdown(text) ? text : quote(text);

interface Edit {
  start: number;
  end: number;
  text: string;
  code: SyntaxCode;
}

export class FlowStatements {
  readonly mentions: Mention[] = [];
  /** Why the line cannot be read, if it cannot. */
  finding: Finding | undefined;
  edgeCount = 0;
  #edits: Edit[] = [];
  #at = 0;
  /** Where the last link ends, if it has no label. */
  #bareLinkEnd: number | undefined;

  /** Reads the statements of the first line. The lines after it are there for a label that runs on. */
  constructor(private readonly text: string) {
    do {
      this.#take(SPACE);
      if (!this.#peek(END) && !this.#peek(/;/y) && !this.#take(KEYWORD_LINE) && !this.#take(OTHER_STATEMENT))
        this.#chain();
      this.#take(SPACE);
    } while (!this.finding && this.#take(/;/y));
  }

  /** The lines that were read in the standard spelling, and the kind of the first repair. */
  get repaired(): { code: SyntaxCode; lines: string[] } | undefined {
    if (this.finding || !this.#edits.length) return undefined;
    let result = '';
    let from = 0;
    for (const { start, end, text } of this.#edits.toSorted((a, b) => a.start - b.start)) {
      result += this.text.slice(from, start) + text;
      from = end;
    }
    const lineEnd = this.text.indexOf('\n', this.#at);
    result += this.text.slice(from, lineEnd < 0 ? undefined : lineEnd);
    return { code: this.#edits[0]!.code, lines: result.split('\n') };
  }

  #peek(pattern: RegExp, at = this.#at): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(this.text);
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    const match = this.#peek(pattern);
    if (match) this.#at += match[0].length;
    return match;
  }

  /** Notes the standard spelling of what was read since `start`. */
  #respell(start: number, text: string, code: SyntaxCode): void {
    if (text !== this.text.slice(start, this.#at)) this.#edits.push({ start, end: this.#at, text, code });
  }

  #fail(cause: Cause, start = this.#at): false {
    this.finding ??= { cause, found: this.#peek(/.*/y, start)![0].trim() };
    return false;
  }

  #chain(): void {
    // A line may go on with the chain of the line before.
    let links = this.#link() ? 1 : 0;
    for (let sources = links; !this.finding; links++) {
      const targets = this.#nodes();
      this.edgeCount += sources * targets;
      sources = targets;
      if (!targets || !this.#link()) break;
    }
    if (this.finding) return;
    const start = this.#at;
    const label =
      links === 1 && this.#bareLinkEnd && this.#take(/[ \t]*: *([^\s:](?:(?!%%|;\s*$).)*)/my)?.[1];
    if (label && !HAS_LINK.test(label)) {
      const end = this.#bareLinkEnd!;
      this.#respell(start, '', 'syntaxEdgeLabel');
      this.#edits.push({ start: end, end, text: `|${spellLabel(label.trim())}|`, code: 'syntaxEdgeLabel' });
    } else if (!this.#peek(/[ \t]*(?:$|[\n;]|%%)/y, start)) {
      const isLink = this.#peek(/[ \t]*[<*o]?[-=.|]/y, start);
      this.#fail(isLink ? 'causeUnknownLink' : 'causeTextAfterNode', start);
    }
  }

  /** Reads `a & b`, and returns the number of nodes, or 0 if it cannot. */
  #nodes(): number {
    for (let count = 1; ; count++) {
      if (!this.#node()) return 0;
      const start = this.#at;
      const separator = this.#take(/[ \t]*&[ \t]*|(?<=[\])}]) *, *(?=\w+[[({])/y)?.[0];
      if (!separator) return count;
      if (separator.includes(',')) this.#respell(start, ' & ', 'syntaxForm');
      else if (!/^\s.*\s$/.test(separator)) this.#respell(start, ' & ', 'syntaxSpace');
    }
  }

  #node(): boolean {
    this.#take(SPACE);
    const start = this.#at;
    const name = this.#take(ID)?.[0];
    if (!name) {
      if (this.#peek(END) || this.#peek(/;/y)) return this.#fail('causeNoTarget', 0);
      return this.#fail(this.#peek(/[[({]/y) ? 'causeNoId' : 'causeNoNode');
    }
    const mention: Mention = { name, start, role: 'use' };
    this.mentions.push(mention);

    const afterId = this.#at;
    const earlyClass = this.#take(/:::[\w-]+(?=[[({])/y)?.[0];
    // After a space, round brackets may as well be a remark on the name.
    const isSpaced = this.#take(BARE_ID.test(name) ? /[ \t]+(?=[[{(])/y : /[ \t]+(?=[[{]|\(["[(])/y);
    if (earlyClass || isSpaced) this.#respell(afterId, '', earlyClass ? 'syntaxForm' : 'syntaxSpace');
    if (!BARE_ID.test(name) && this.#take(EMPTY_CALL)) {
      this.#respell(this.#at - 2, `[${quote(`${name}()`)}]`, 'syntaxLabel');
      mention.role = 'labelled';
    } else if (this.#peek(/[[({>]/y)) {
      if (!this.#label()) return false;
      mention.role = 'labelled';
    }
    if (earlyClass) this.#respell(this.#at, earlyClass, 'syntaxForm');
    this.#class();
    if (this.#take(SHAPE_DATA)?.[0].includes('label')) mention.role = 'labelled';
    return true;
  }

  #label(): boolean {
    const start = this.#at;
    const label = labelAt(this.text, start);
    if (label) {
      const { opener, text, closer } = label;
      this.#at += (opener + text + closer).length;
      // Without quotes, a rectangle's label that starts with a slash would open a slanted shape.
      const needsQuotes = (opener === '[' && /^[/\\]/.test(text)) || lacksClosingQuote(text);
      const spelt = needsQuotes ? quote(text + (lacksClosingQuote(text) ? '"' : '')) : spellLabel(text);
      this.#respell(start, opener + spelt + closer, 'syntaxLabel');
      return true;
    }
    const line = this.#peek(/.{0,500}/y)![0];
    if (line.split('"').length % 2 === 0) return this.#fail('causeUnclosedQuote', start + line.indexOf('"'));
    const whole = [...line.matchAll(/[\])}]/g)].find(({ index }) => isBalanced(line.slice(0, index + 1)));
    if (!whole) return this.#fail('causeUnclosedLabel', start);
    const after = start + whole.index + 1;
    return this.#fail(this.#peek(/[\])}]/y, after) ? 'causeSpareCloser' : 'causeTextAfterNode', after);
  }

  #class(): void {
    const start = this.#at;
    const name = this.#take(CLASS)?.[1];
    if (!name) return;
    this.mentions.push({ name, start: this.#at - name.length, role: 'reference' });
    this.#respell(start, `:::${name}`, 'syntaxSpace');
  }

  #link(): boolean {
    const before = this.#at;
    this.#take(/[ \t]*(?:\w+@(?!\{))?/y);
    const start = this.#at;
    for (const [pattern, standard] of LINKS) {
      if (!this.#take(pattern)) continue;
      if (standard) this.#respell(start, standard, 'syntaxArrow');
      this.#bareLinkEnd = this.#take(/[ \t]*\|/y) ? undefined : this.#at;
      return this.#bareLinkEnd !== undefined || this.#pipedLabel();
    }
    for (const [pattern, needsQuotes] of SPLIT_LINKS) {
      const [, opener, text, closer] = this.#peek(pattern) ?? [];
      // A link in the text shows that the closer found is that of a later one.
      if (!text || HAS_LINK.test(text.replace(/"[^"]*"/g, ''))) continue;
      this.#take(pattern);
      this.#bareLinkEnd = undefined;
      const spelt = needsQuotes.test(text) && !/^\s*"[^"]+"\s*$/.test(text) ? ` ${quote(text)} ` : text;
      this.#respell(
        start,
        opener + spelt + closer!.replace(/^->/, '-->'),
        spelt === text ? 'syntaxArrow' : 'syntaxLabel',
      );
      return true;
    }
    if (this.#peek(/[xo<]?(?:--|==|-\.)(?![|*>])/y)) return this.#fail('causeUnfinishedLink', start);
    this.#at = before;
    return false;
  }

  /** The label ends at the first bar that a node follows. */
  #pipedLabel(): boolean {
    const start = this.#at;
    const line = this.#peek(/.{0,500}/y)![0];
    const stringEnd = /^"[^"]+"(?=\|)/.exec(line)?.[0].length;
    const bars = [...line.matchAll(/\|/g)].map(({ index }) => index);
    const isEnd = (bar: number): boolean => {
      const text = line.slice(0, bar);
      const isOneLabel = bar === bars[0] || (isBalanced(text) && !HAS_LINK.test(text));
      return isOneLabel && !!this.#peek(STARTS_NODE, start + bar + 1);
    };
    const end = stringEnd ?? bars.find(isEnd) ?? (bars.length === 1 ? bars[0] : undefined);
    if (end === undefined) return this.#fail('causeUnclosedLabel', start - 1);
    this.#at += end;
    this.#respell(start, spellLabel(line.slice(0, end)), 'syntaxLabel');
    const bar = this.#at;
    // `-->|text|>` has its arrowhead twice.
    this.#take(/\|>?/y);
    this.#respell(bar, '|', 'syntaxArrow');
    return true;
  }
}
