/**
 * For each of the rarer sets of mends, the hint that a diagram may need it. A hint is given the type's name, a
 * line break and the text. One that is true too often costs only a small download.
 */
import { anyOf } from '../../shared/text.js';
import type { Hint } from './optional-code.js';

const matches =
  (pattern: RegExp): Hint =>
  (said) =>
    pattern.test(said);

export const hasRightToLeft = matches(/[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/);
/** Thai, Lao, Burmese, Khmer and katakana. */
export const hasUnspacedWords = matches(
  /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u30a1-\u30fc\uff66-\uff9f]/,
);

export const hasEscapes = matches(
  anyOf({
    entity: /&(?!\w+;)[#a-zA-Z]|(?<!:\s?)#\w+;|#1[2-5]\d;/,
    backslash: /\\[^n]|(?:[a-zA-Z]:|[.~%]|HK\w+)\\n/,
    emphasis: /(?:(?<![["])\*|\b_)[^\s\]"-].*[*_]|"[*_]+[^\s"]/,
  }),
);

const isFlow = (said: string): boolean => /^(?:flowchart|swimlane|agentflow)/.test(said);

const STYLING = /(?:[sS]tyle|classDef)[ \t].*/g;
/** Any declaration but those that most styles consist of, which Pele applies as they are. */
const RARE_DECLARATION =
  /(?<![\w-])(?!(?:fill|color|opacity|stroke(?:-width|-dasharray)?|font-weight|r[xy]):|font-size: ?\d+px)[a-z-]+\s*:/i;
const THICK = /stroke-width:\s*(?:[3-9]|2\.|\d\d)/i;
/** What may hold a word that is no node's id: labels, comments, and the statements that only refer to nodes. */
const NO_IDS = /[[({|].{0,300}?[\])}|]|(?:--|==|-\.) .{0,300}?[-=.]{2}|(?:%%|\b(?:style|class|click|acc)).*/g;

/** Whether a `style` statement names an id that may be no node's. */
function mayStyleNothing(said: string, statements: string[]): boolean {
  const ids = new Set(
    said
      .replace(/"[^"]*"/g, '')
      .replace(NO_IDS, ' ')
      .match(/[\p{L}\p{N}_]+/gu),
  );
  return statements.some((line) => [...line.matchAll(/style\s+(\S+)/g)].some(([, id]) => !ids.has(id!)));
}

export const hasUnusualStyles: Hint = (said) => {
  const statements = said.match(STYLING);
  if (!statements) return false;
  // Only `linkStyle`, or a class of an edge with an id, can make a line thick.
  const mayStyleEdges = /linkStyle|@/.test(said);
  const isUnusual = (line: string): boolean =>
    RARE_DECLARATION.test(line) || (mayStyleEdges && THICK.test(line));
  return statements.some(isUnusual) || (isFlow(said) && mayStyleNothing(said, statements));
};

export const hasFilledGroups: Hint = (said) => /fill/.test(said) && /subgraph|state |namespace/.test(said);

/** An id, and the start of a label for it. */
const LABELLING = /(?<![^\s>|&;-])([^\s"[({>|&;@-]+)(?:@?[[({]| as )([^\]}\n]{0,200})/g;

/** Whether one id stands before two different labels. */
function mayRelabel(said: string): boolean {
  const labels = new Map<string, string>();
  return [...said.matchAll(LABELLING)].some(
    ([, id, label]) => (labels.get(id!) ?? labels.set(id!, label!).get(id!)) !== label,
  );
}

const TEXT_AS_SYNTAX = anyOf({
  hash: /^(?:sequence|timeline)[^]*#/,
  semicolon: /^(?:state[^]*;|sequence[^]*&\w+;)/,
  wholeType: /^(?:journey|mindmap|kanban)/,
  direction: /\S *[dD]irection +[TBLRtblr]{2}/,
  color: /\n[ \t]*(?!style|classDef|linkStyle|\s).*#\w+;/,
});
const FLOW_TEXT_AS_SYNTAX = anyOf({ atSign: /@[^-=.{~]/, bars: /[-=.]{2} *\|[^|]+\| *[-=.]{2}/ });

export const hasTextAsSyntax: Hint = (said) =>
  TEXT_AS_SYNTAX.test(said) ||
  (isFlow(said) && (FLOW_TEXT_AS_SYNTAX.test(said) || mayRelabel(said))) ||
  (/^(?:sequence|class|er|block)/.test(said) && mayRelabel(said.replace(/\(|:.*/g, '')));

/** A name that comes again in its statement, at the end of a link. */
const SELF_LOOP =
  /(?<![\p{L}\w])([\p{L}\w]+)(?![\p{L}\w])[^\n;]{0,99}?(?:-[->]|==|\.[.-])[^\n;]{0,150}?\1(?<=[->|"=.*ox]\s*\1)(?![\p{L}\w"|\]])/gu;

/** Whether a subgraph's id is used before the subgraph is declared. */
function namesGroupEarly(said: string): boolean {
  const seen = new Set<string>();
  const names = said.includes('subgraph')
    ? said.matchAll(/"[^"]*"|\[.*?\]|(subgraph\s+)?([\p{L}\w]+)/gu)
    : [];
  for (const [, declares, name = ''] of names) {
    if (declares && seen.has(name)) return true;
    seen.add(name);
  }
  return false;
}

export const hasFaults: Hint = (said) =>
  /^(?:gantt|pie|(?:class|er)\n[^]*~|state[^]*note)/i.test(said) ||
  (!/^(?:sequence|state)/.test(said) && (!!said.match(SELF_LOOP)?.[1] || namesGroupEarly(said)));
