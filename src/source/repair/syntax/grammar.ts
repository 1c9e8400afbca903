/** What the repairs know about one diagram type. The parser stays the judge: nothing here is trusted without it. */
import type { Head } from '../../../shared/head.js';
import type { SyntaxCode } from '../report.js';
import type { Cause } from '../strings.js';

/** A line, and what is around it. */
export interface Place {
  lines: string[];
  index: number;
  head: Head;
  /** The line that opens the innermost block around it, without indentation. Empty outside any block. */
  block: string;
  /** The index of that line, or -1. */
  opener: number;
}

export interface Rewrite {
  code: SyntaxCode;
  /** The line's standard spelling, without indentation. */
  line: string;
  /** Other lines that change with it, by index. An empty one is removed. */
  others?: Record<number, string>;
}

/**
 * Reads a line, given without indentation, that the parser has refused. It returns nothing unless the line
 * has one reading. As the fault may be another rule's, it must not change the meaning of what is sound.
 */
export type Rule = (line: string, place: Place) => Rewrite | undefined;

/** A rule that needs nothing but the line. */
type LineRule = (line: string) => Rewrite | undefined;

/** A name where it stands in a line. */
export interface Mention {
  /** As it is written, with any quotes. */
  name: string;
  start: number;
  /**
   * - `use`: draws the thing, with its name as the label unless it gets another.
   * - `labelled`: gives it a label.
   * - `declaration`: declares it without a label.
   * - `title`: names a group that has no id.
   * - `reference`: draws nothing.
   */
  role: 'use' | 'labelled' | 'declaration' | 'title' | 'reference';
}

/** A mention in the diagram. Its `start` counts from that of `lines[index]`, with the indentation. */
export interface Placed extends Mention {
  index: number;
  startsLine: boolean;
}

export interface Naming {
  mentions(line: string, block: string): Mention[];
  /** Statements that parse only if this is usable as a name. */
  probe(name: string): string;
  /** Whether a name with spaces and no quotes is one name beyond doubt. `all` is every mention in the diagram. */
  isOneName?(name: string, line: string, all: Placed[]): boolean;
  /** Set if the type has quotes for names. */
  quote?(name: string): string;
  /** A name that cannot be written gets an id. This writes the id with its label, in place of a mention in this role. */
  label?(id: string, name: string, role: Mention['role']): string | undefined;
  /** A statement that declares an id, for where `label` returns nothing. */
  declare?(id: string, name: string): string;
}

export interface Blocks {
  opens: RegExp;
  closes: RegExp;
  closer: string;
}

/** Why a line cannot be read, and the part of it that the message quotes. */
export interface Finding {
  cause: Cause;
  found: string;
}

export interface Grammar {
  rules: Rule[];
  /** For errors that the parser gives no line. It rewrites only lines that cause one. */
  rewriteAll?(lines: string[]): (Rewrite | undefined)[];
  naming?: Naming;
  blocks?: Blocks;
  /** The cause of a line that no rule could repair. */
  diagnose?(line: string, block: string): Finding | undefined;
  /** Usual statements, for messages. The first serves for a line that starts like none of them. */
  examples(block: string): string[];
}

/** Patterns are not run on longer lines, so that their time has a bound. */
export const LONGEST_LINE = 1000;

/** A rule that replaces what a pattern matches. `replacement` is given the pattern's groups. */
export function rule(
  code: SyntaxCode,
  pattern: RegExp,
  replacement: string | ((...groups: string[]) => string | undefined),
): LineRule {
  return (written) => {
    if (written.length > LONGEST_LINE) return undefined;
    const line =
      typeof replacement === 'string'
        ? written.replace(pattern, replacement)
        : written.replace(pattern, (match, ...rest) => {
            const groups = rest.slice(0, -2).map((group: string | undefined) => group ?? '');
            return replacement(...groups) ?? match;
          });
    return line === written ? undefined : { code, line };
  };
}

/** A rule for a place that holds text: the pattern's two groups are what comes before the text, and the text. */
export function textRule(code: SyntaxCode, pattern: RegExp, spell: (text: string) => string): LineRule {
  return rule(code, pattern, (before, text) => before + spell(text));
}

/** A pattern for every match that does not start inside a string. */
export const outsideQuotes = ({ source }: RegExp): RegExp =>
  new RegExp(`(?<=^[^"]*(?:"[^"]*"[^"]*)*)${source}`, 'g');

/** The rules, for lines whose innermost block passes the test. */
export function within(test: (block: string) => boolean, rules: Rule[]): Rule[] {
  return rules.map((inner) => (line, place) => (test(place.block) ? inner(line, place) : undefined));
}

/** For `others`: the lines after `index`, down to `last`, are removed. */
export const removing = (index: number, last: number): Record<number, string> =>
  Object.fromEntries(Array.from({ length: last - index }, (_, i) => [index + 1 + i, '']));

/** The groups of the first pattern that matches, as names. Each pattern needs the `d` flag. */
export function mentionsBy(patterns: [RegExp, Mention['role']][], line: string): Mention[] {
  for (const [pattern, role] of line.length > LONGEST_LINE ? [] : patterns) {
    const spans = pattern.exec(line)?.indices?.slice(1);
    if (spans)
      return spans.flatMap((span) => (span ? { name: line.slice(...span), start: span[0], role } : []));
  }
  return [];
}

/** The cause that goes with the first pattern to match. Its first group, or else the line, is quoted. */
export function findingBy(causes: [RegExp, Cause][], line: string): Finding | undefined {
  for (const [pattern, cause] of causes) {
    const match = pattern.exec(line.slice(0, LONGEST_LINE));
    if (match) return { cause, found: match[1] ?? line };
  }
  return undefined;
}
