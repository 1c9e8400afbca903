/**
 * Repairs mistakes of syntax, led by the parser. The line that it refuses is read by the rules of its
 * diagram type, and the result is kept only if the parser then gets further.
 */
import type { Work } from '../../../shared/async/slices.js';
import { FLOW_SYNTAX, standardKeyword } from '../../../shared/diagram-types.js';
import type { DiagramError } from '../../../shared/errors.js';
import type { Warning } from '../../../shared/warning.js';
import { draftOf, type Draft } from '../draft.js';
import { AMBIGUOUS } from '../kinds/dashes.js';
import { describeRepair, describeRewrite } from '../report.js';
import { AFTER_REJECTION } from '../steps.js';
import { nestingOf } from './blocks.js';
import type { Grammar, Rewrite } from './grammar.js';
import { grammarOf } from './grammars/index.js';
import { Renamer } from './names.js';

/** The most repairs that one diagram gets. */
export const MAX_REPAIRS = 1000;
/** The most times that its whole text is parsed. Most repairs need only their own line parsed. */
export const MAX_PARSES = 100;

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
  #openers: number[];
  #renamer: Renamer | undefined;

  /** The last line of a `partial` text may be incomplete, and is never repaired. */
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
    return this.#parses >= MAX_PARSES || this.version.warnings.length > MAX_REPAIRS;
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
    return yield* this.#parsesAlone([block, line, ...closers].join('\n'));
  }

  *#parsesAlone(statements: string): Work<boolean> {
    return !(yield* this.parse([standardKeyword(this.draft.word) ?? '', statements]));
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
    if (this.partial && line === version.lines.length) return false;
    if (yield* this.#keep(this.#applySteps(version, index), index)) return true;
    const reread = yield* this.#reread(index);
    if (
      reread &&
      ((yield* this.#keep(reread, index)) || (yield* this.#keep(this.#applySteps(reread, index), index)))
    )
      return true;

    // A statement that swallows the lines after it, or opens a block, is noticed later than it stands.
    const lastRepaired = (version.warnings.at(-1)?.line ?? 0) - 1;
    for (let earlier = index - 1; earlier > lastRepaired && !this.isExhausted; earlier--) {
      if (yield* this.standsAlone(earlier)) continue;
      if (yield* this.#keep(yield* this.#reread(earlier), earlier)) return true;
    }
    return false;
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
    // Only a flowchart's rules know to pass over the keyword.
    if (index < this.draft.index + (this.draft.type.is(FLOW_SYNTAX) ? 0 : 1)) return undefined;
    let { version } = this;
    let first: Rewrite | undefined;
    let { lines } = version;
    for (const rule of this.grammar.rules) {
      const rewrite = rule(lines[index]!.trim(), {
        lines,
        index,
        head: this.draft,
        block: this.blockOf(index),
      });
      if (rewrite) lines = withRewrite(lines, index, rewrite);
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
      if (!rewrite || version.warnings.length > MAX_REPAIRS) return;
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
  const indent = /^\s*/.exec(lines[index]!)![0];
  return Object.assign([...lines], others, { [index]: line && line.replace(/^/gm, indent) });
}
