import { openingLines, readHead } from '../../shared/head.js';
import type { Shell } from '../../shared/shell.js';
import { anyOf } from '../../shared/text.js';
import { make } from '../../viewer/dom/make.js';

const UNSEEN_LINE =
  /^(%%|(style|classDef|class \S+ \w+$|linkStyle|click|direction|accTitle|accDescr|(de)?activate|end)\b)/;
const KEYWORD = /^(subgraph|participant|actor|state|class|section|title|note (over|\w+ of))\s+/i;
const ALIAS = /^([\w-]+) as (.+)/;
/** An id and the label that takes its place. */
const LABELLED = /([\p{L}\p{N}_]+)[[({]+("[^"]*"|[^\])}]*)[\])}]+/gu;
const SEPARATOR = anyOf({
  arrow: /[<*}|o]{0,2}[-=.]{2,}[>|{o]{0,2}/,
  message: /->+[+-]?/,
  punctuation: /["|:&]/,
});
/** Characters. More than this would be heavy to lay out, for a diagram that may never be reached. */
const LONGEST = 20_000;

/** A guess at a diagram's labels, each once, made without an engine. */
export function labelsIn(text: string): string[] {
  const opening = openingLines(text);
  const header = opening[readHead(opening).index] ?? '';
  const replaced = new Set<string>();
  const name = (_: string, id: string, label: string): string => {
    if (id !== label) replaced.add(id);
    return `|${label}|`;
  };
  const pieces = text
    .slice(text.indexOf(header) + header.length, LONGEST)
    .split(/[\n;]/)
    .map((line) => line.trim().slice(0, 500))
    .filter((line) => !UNSEEN_LINE.test(line))
    .flatMap((line) =>
      line.replace(KEYWORD, '').replace(ALIAS, name).replace(LABELLED, name).split(SEPARATOR),
    )
    .map((piece) => piece.replace(/<\/?\w[^<>]*>/g, ' ').trim());
  const bare = new Set(pieces.filter((piece) => !replaced.has(piece)));
  return [...bare].filter(Boolean);
}

/** Lets the browser's find-in-page reach a diagram that is not drawn yet. Going to a match draws it. */
export function makeFindable(shell: Shell, text = ''): void {
  const { host, frame } = shell;
  frame.querySelector('div.words')?.remove();
  if (shell.drawing || !text) return;
  const words = frame.appendChild(
    make('div', { class: 'words', 'aria-hidden': 'true' }, labelsIn(text).join(' · ')),
  );
  words.style.cssText =
    'position:absolute;width:1px;height:1px;contain:size layout paint;opacity:0;white-space:nowrap';
  const controller = {
    hostUpdated(): void {
      if (!shell.drawing && !host.error && words.parentNode) return;
      words.remove();
      host.removeController(controller);
    },
  };
  host.addController(controller);
}
