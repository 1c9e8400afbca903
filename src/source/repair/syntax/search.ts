/**
 * Repairs mistakes of syntax, led by the parser. The line that it refuses is read by the rules of its
 * diagram type, and the result is kept only if the parser then gets further.
 */
import type { Work } from '../../../shared/async/slices.js';
import { standardKeyword } from '../../opens-diagram.js';
import type { DiagramError } from '../../../shared/errors.js';
import type { Warning } from '../../../shared/warning.js';
import { draftOf, type Draft } from '../draft.js';
import { AMBIGUOUS } from '../kinds/dashes.js';
import { describeRepair, describeRewrite } from '../report.js';
import { AFTER_REJECTION } from '../steps.js';
import { nestingOf } from './blocks.js';
import type { Grammar, Rewrite } from './grammar.js';
import { grammarOf } from './grammars/index.js';
import { keywordLineRules } from './grammars/keyword-line.js';
import { Renamer } from './names.js';

/** The most repairs that one diagram gets. */
const MAX_REPAIRS = 1000;
/** The most times that its whole text is parsed. Most repairs need only their own line parsed. */
const MAX_PARSES = 100;

/** Parses lines, and gives the error, whose line is counted from 1 in them. */
export type Parse = (lines: string[]) => Work<DiagramError | undefined>;

/** A text, and the warnings of the repairs that made it. Their lines are counted from 1. */
export interface Version {
  lines: string[];
  warnings: Warning[];
}

export class Search {
  version: Version;
  /** Why `version` does not parse. */
  error: DiagramError | undefined;
  readonly grammar: Grammar;
  #parses = 0;
  /** Whether statements parse alone, for those that have been tried. */
  #verdicts = new Map<string, boolean>();
  #openers: number[];
  #renamer: Renamer | undefined;

  /** The last line of a `partial` text may be incomplete. */
  constructor(
    readonly draft: Draft,
    private readonly parse: Parse,
    private readonly partial = false,
  ) {
    const { lines, type } = draft;
    this.version = { lines, warnings: [] };
    const { blocks, naming } = (this.grammar = grammarOf(type));
    this.#openers = nestingOf(lines, blocks).openers;
    this.#renamer =
      naming &&
      new Renamer(
        naming,
        lines,
        (text) => this.#parsesAlone(text),
        (i) => this.blockOf(i),
      );
  }

  get isExhausted(): boolean {
    return this.#parses >= MAX_PARSES || this.version.warnings.length >= MAX_REPAIRS;
  }

  /** Repairs until the text parses, or until `error` is one that has no repair. */
  *run(): Work<void> {
    this.error = yield* this.#parseAll(this.version);
    while (this.error && !this.isExhausted && (yield* this.#advance(this.error)));
  }

  blockOf(index: number): string {
    return this.version.lines[this.#openers[index]!]?.trim() ?? '';
  }

  /** Whether a line parses as a diagram's only statement, inside the block that it stands in. */
  *standsAlone(index: number, { lines } = this.version): Work<boolean> {
    const { blocks } = this.grammar;
    const line = lines[index]!.trim();
    if (!line || line.startsWith('%%') || line === blocks?.closer) return true;
    const block = this.blockOf(index);
    const closers = [block, blocks?.opens.test(line)].filter(Boolean).map(() => blocks!.closer);
    return yield* this.#parsesAlone([block, line, ...closers].filter(Boolean).join('\n'));
  }

  /** The index of the line that causes an error for which the parser names none. It is found by halving. */
  *indexOf({ message }: DiagramError): Work<number | undefined> {
    const { lines } = this.version;
    let [sound, failing] = [this.draft.index - 1, lines.length - 1];
    while (failing - sound > 1) {
      const middle = (sound + failing) >> 1;
      if ((yield* this.parse(lines.slice(0, middle + 1)))?.message === message) failing = middle;
      else sound = middle;
    }
    return failing > this.draft.index ? failing : undefined;
  }

  *#parsesAlone(statements: string): Work<boolean> {
    if (!this.#verdicts.has(statements))
      this.#verdicts.set(
        statements,
        !(yield* this.parse([standardKeyword(this.draft.word) ?? '', statements])),
      );
    return this.#verdicts.get(statements)!;
  }

  *#parseAll({ lines }: Version): Work<DiagramError | undefined> {
    this.#parses++;
    return yield* this.parse(lines);
  }

  /** Tries to get past one error. */
  *#advance({ line }: DiagramError): Work<boolean> {
    const { version } = this;
    if (!line)
      return (yield* this.#keep(this.#rewriteAll())) || (yield* this.#keep(this.#applySteps(version)));
    const index = line - 1;
    if (this.partial && line === version.lines.length) return yield* this.#quoteLastLine(index);
    if (yield* this.#keep(this.#applySteps(version, index), index)) return true;
    const reread = yield* this.#reread(index);
    if (
      reread &&
      ((yield* this.#keep(reread, index)) || (yield* this.#keep(this.#applySteps(reread, index), index)))
    )
      return true;

    // A block that is left open is blamed on the last statement, even once that is sound.
    const isLast = index > this.draft.index && index === version.lines.findLastIndex(Boolean);
    if (isLast && (yield* this.#keepIfSettled(reread, index))) return true;

    // A statement that swallows the lines after it, or opens a block, is noticed later than it stands.
    let isNearest = true;
    for (let earlier = index - 1; earlier >= this.draft.index && !this.isExhausted; earlier--) {
      if (yield* this.standsAlone(earlier)) continue;
      const candidate = yield* this.#reread(earlier);
      if (yield* this.#keep(candidate, earlier)) return true;
      // The blamed line may have a fault of its own. Any line but the nearest may be the inside of a long label.
      if (isNearest && (yield* this.#keepIfSettled(candidate, earlier))) return true;
      isNearest = false;
    }
    return false;
  }

  /** A label that is closed keeps its reading whatever follows it. Any other fault may be text that is cut short. */
  *#quoteLastLine(index: number): Work<boolean> {
    const version = yield* this.#reread(index);
    const added = version?.warnings.slice(this.version.warnings.length) ?? [];
    return added.every(({ code }) => code === 'syntaxLabel') && (yield* this.#keep(version, index));
  }

  /** Takes a version if the parser no longer fails where it did, nor at or before the repaired line. */
  *#keep(version: Version | undefined, index = -1): Work<boolean> {
    if (!version) return false;
    const error = yield* this.#parseAll(version);
    if (error?.line && (error.line <= index + 1 || error.line === this.error!.line)) return false;
    this.version = version;
    this.error = error;
    if (error?.line && (yield* this.#repairOnwards(error.line - 1, index)))
      this.error = yield* this.#parseAll(this.version);
    return true;
  }

  /** Takes a version in which a line that did not parse alone does, though the error may stay where it is. */
  *#keepIfSettled(version: Version | undefined, index: number): Work<boolean> {
    if (!version || (yield* this.standsAlone(index)) || !(yield* this.standsAlone(index, version)))
      return false;
    this.version = version;
    this.error = yield* this.#parseAll(version);
    return true;
  }

  /**
   * Goes on after a repaired line, parsing each line alone, so that a text with a fault in every line does
   * not cost a whole parse for each. It stops at a line that it cannot settle so, such as the start of a
   * statement of several lines. Returns whether it has repaired any.
   */
  *#repairOnwards(failing: number, repaired: number): Work<boolean> {
    const before = this.version;
    const end = before.lines.length - (this.partial ? 1 : 0);
    for (let index = repaired; index >= 0 && index < end && !this.isExhausted; index++) {
      if (yield* this.standsAlone(index)) continue;
      const version = index >= failing ? yield* this.#reread(index) : undefined;
      if (!version || !(yield* this.standsAlone(index, version))) break;
      this.version = version;
    }
    return this.version !== before;
  }

  /** The text with one line read by the type's rules, and that line's names made usable. */
  *#reread(index: number): Work<Version | undefined> {
    const head = this.draft;
    if (index < head.index) return undefined;
    let { version } = this;
    let first: Rewrite | undefined;
    let { lines } = version;
    const place = { index, head, block: this.blockOf(index), opener: this.#openers[index]! };
    for (const rule of index === head.index ? keywordLineRules(head.type) : this.grammar.rules) {
      const rewrite = rule(lines[index]!.trim(), { ...place, lines });
      if (!rewrite || (this.partial && rewrite.others?.[lines.length - 1] !== undefined)) continue;
      lines = withRewrite(lines, index, rewrite);
      first ??= rewrite;
    }
    if (first) version = extend(version, lines, describeRewrite(first.code, version.lines, lines, index));
    for (const renamed of this.#renamer ? yield* this.#renamer.rename(lines, index) : [])
      version = extend(version, renamed, describeRepair('syntaxName', version.lines, renamed, 1)!);
    return version === this.version ? undefined : version;
  }

  #rewriteAll(): Version | undefined {
    let { version } = this;
    this.grammar.rewriteAll?.(version.lines.map((line) => line.trim())).forEach((rewrite, index) => {
      if (!rewrite || version.warnings.length >= MAX_REPAIRS) return;
      const lines = withRewrite(version.lines, index, rewrite);
      version = extend(version, lines, describeRewrite(rewrite.code, version.lines, lines, index));
    });
    return version === this.version ? undefined : version;
  }

  /** The repairs of damage and of other tools' forms that touch this line, or any line if none is given. */
  #applySteps(from: Version, index = -1): Version | undefined {
    let version = from;
    let draft = draftOf(from.lines);
    for (const [repair, code] of AFTER_REJECTION) {
      const lines = repair(draft);
      const isElsewhere = index > this.draft.index && lines[index] === draft.lines[index];
      const warning = !isElsewhere && describeRepair(code, draft.lines, lines, 1);
      if (!warning || lines.some((line) => line.includes(AMBIGUOUS))) continue;
      version = extend(version, lines, warning);
      draft = draftOf(lines);
    }
    return version === from ? undefined : version;
  }
}

const extend = ({ warnings }: Version, lines: string[], warning: Warning): Version => ({
  lines,
  warnings: [...warnings, warning],
});

function withRewrite(lines: string[], index: number, { line, others }: Rewrite): string[] {
  const written = lines[index]!;
  const indent = /^\s*/.exec(written)![0];
  const spaceAfter = written.slice(written.trimEnd().length);
  return Object.assign([...lines], others, { [index]: line && line.replace(/^/gm, indent) + spaceAfter });
}
