/** Finds where a flowchart's label ends, when the label may hold brackets and quotes of its own. */
import { isBalanced } from '../text.js';

/** Each opener with its closers. A longer opener comes before the one that it starts with. */
const SHAPES = [
  ['(((', ')))'],
  ['([', '])'],
  ['((', '))'],
  ['(', ')'],
  ['[[', ']]'],
  ['[(', ')]'],
  ['[/', '/]', '\\]'],
  ['[\\', '\\]', '/]'],
  ['[', ']'],
  ['{{', '}}'],
  ['{', '}'],
  ['>', ']'],
] as const;

const KINDS = ['()', '[]', '{}'];
const LONGEST_LABEL = 2000;
/** How many closers a label may hold before its own. */
const MOST_CLOSERS = 50;

/** What may come after a node. */
export const AFTER_NODE = String.raw`[ \t]*(?:$|[\n;&:]|%%|(?:\w+@)?[xo<]?(?:[-=~.]{2}|[-=–—]>)|[→⟶➔➜⇒↔]|,[ \t]*\w+[[({])`;
const ENDS_NODE = new RegExp(AFTER_NODE, 'y');
export const HAS_LINK = /[-=.]>|---|===|-\.-|~~~/;
const INTERVAL = /[[(][^[\](),]+,[^[\](),]+[\])]/g;

export const lacksClosingQuote = (text: string): boolean => /^\s*"[^"]*$/.test(text);

/** Whether a text is one label beyond doubt, and not two, or one with a mistyped closer. */
function isOneLabel(text: string, closer: string): boolean {
  if (lacksClosingQuote(text)) return isBalanced(text) && !HAS_LINK.test(text) && !text.includes('\n');
  if (isBalanced(text)) return !text.includes('\n') || !HAS_LINK.test(text);
  if (HAS_LINK.test(text) || text.includes('\n')) return false;
  if (isBalanced(text.replace(/"[^"]*"/g, '').replace(INTERVAL, ''))) return true;
  // A lone bracket at either end may be half of another shape's.
  const own = KINDS.filter((kind) => closer.includes(kind[1]!)).join('');
  return isBalanced(text, own) && !/^[[({]|[\])}]$/.test(text);
}

export interface Label {
  opener: string;
  text: string;
  closer: string;
}

/**
 * The shape that opens at `start`. Its label ends at the first closer that balances and that ends a node,
 * which the sticky pattern `after` tells from what follows it.
 */
export function labelAt(statement: string, start: number, after = ENDS_NODE): Label | undefined {
  const endsNode = (at: number): boolean => ((after.lastIndex = at), after.test(statement));
  for (const [opener, ...closers] of SHAPES) {
    if (!statement.startsWith(opener, start)) continue;
    const from = start + opener.length;
    const rest = statement.slice(from, from + LONGEST_LABEL);
    const string = /^"[^"]*"/.exec(rest)?.[0];
    const closerAt = (at: number): string | undefined =>
      closers.find((closer) => rest.startsWith(closer, at) && endsNode(from + at + closer.length));
    const afterString = string && closerAt(string.length);
    if (afterString) return { opener, text: string, closer: afterString };

    for (let at = 0, tries = 0; at < rest.length && tries < MOST_CLOSERS; at++) {
      const closer = closerAt(at);
      if (!closer) continue;
      if (isOneLabel(rest.slice(0, at), closer)) return { opener, text: rest.slice(0, at), closer };
      // Between slashes, the same text would pass for a rectangle's.
      if (/[/\\]/.test(closer) && !HAS_LINK.test(rest.slice(0, at))) return undefined;
      tries++;
    }
  }
  return undefined;
}
