import type { Context } from '../../shared/context.js';
import type { DiagramError } from '../../shared/errors.js';
import type { Source } from '../../shared/types.js';
import { KEYWORDS } from '../../shared/diagram-types.js';
import { standardKeyword } from '../opens-diagram.js';
import { damaged, refusal } from '../refusal.js';
import { t } from '../strings.js';
import type { Draft } from './draft.js';
import { looksFlattened, looksJoined } from './kinds/one-line.js';

const LANGUAGES: [RegExp, string][] = [
  [/^@start[a-z]+/i, 'PlantUML'],
  [/^(?:strict )?(?:digraph\b|graph(?: (?:\w+|"[^"]*"))?\s?\{)/i, 'Graphviz DOT'],
  ...['block', 'seq', 'act', 'nw', 'rack', 'packet'].map((kind): [RegExp, string] => [
    new RegExp(`^${kind}diag\\b`, 'i'),
    `${kind}diag`,
  ]),
  [/^workspace\b[^{]*\{/, 'Structurizr DSL'],
  [/^<(?:svg|\?xml|mxfile|mxGraphModel)\b/i, 'XML'],
  [/^<(?:!doctype|html)\b/i, 'HTML'],
  [/^\[?\s?\{\s?"/, 'JSON'],
];

const OPENS_DIAGRAM = new RegExp(`^\\s*(?:${KEYWORDS.join('|')})(?: [A-Z]{2})?;?\\s*$`);

/** Names that people give a type, which are not near its keyword. */
const ALIASES = new Map(
  Object.entries({
    flow: 'flowchart',
    erd: 'erDiagram',
    git: 'gitGraph',
    userjourney: 'journey',
    c4: 'C4Context',
  }),
);

/** Refuses a text in another language. */
export function checkLanguage({ lines, index }: Draft, source: Source): void {
  const opening = lines
    .slice(Math.max(index, 0), index + 20)
    .filter((line) => !/^\s*(?:\/\/|#|')/.test(line))
    .map((line) => line.slice(0, 300).trim().replace(/\s+/g, ' '))
    .filter((line) => line && !line.startsWith('```'))
    .join('\n');
  const language = LANGUAGES.find(([start]) => start.test(opening))?.[1];
  if (language) throw refusal('unsupported', t('notMermaid', { language }), source);
}

/** A better error than the engine's for a text that no repair saved, if its cause can be named. */
export function explain(
  draft: Draft,
  source: Source,
  error: DiagramError,
  { settings }: Context,
): DiagramError | undefined {
  const { lines, word, index } = draft;
  const unsupported = (message: string): DiagramError =>
    refusal('unsupported', message, source, index < 0 ? undefined : index);
  const keyword = standardKeyword(word);

  if (keyword === 'zenuml') {
    const lacksPlugin = error.code === 'unsupported' || !settings.mermaid.plugins?.length;
    return lacksPlugin ? unsupported(t('needsZenuml')) : undefined;
  }
  const isComments = index < 0 && lines.every((line) => /^\s*(?:%%(?!\{)|$)/.test(line));
  if (isComments && !swallowsDiagram(draft)) return unsupported(t('onlyComments'));
  const failsAtKeyword = lines.length === 1 || error.line === index + source.firstLine;
  if ((keyword || !/^\w/.test(word)) && failsAtKeyword && looksJoined(draft))
    return damaged('damagedOneLine', source, Math.max(index, 0));
  if (looksFlattened(draft)) return damaged('damagedIndent', source);
  if (keyword) return undefined;

  if (lines.some((line) => /^\s*(?:```|~~~)+ ?mermaid/.test(line))) return unsupported(t('notOneDiagram'));
  if (index < 0) return unsupported(t('noKeyword'));
  const opening = lines.slice(index + 1, index + 20).find((line) => OPENS_DIAGRAM.test(line));
  if (opening) return unsupported(t('textBeforeKeyword', { found: opening.trim() }));
  const meant = nearestKeyword(word);
  return meant ? unsupported(t('wrongKeyword', { found: word, keyword: meant })) : undefined;
}

/** Whether a comment has taken in a whole diagram, as it does when line breaks are removed. */
function swallowsDiagram({ lines }: Draft): boolean {
  const words = lines[0]!.split(/\s+/);
  const keyword = words.findIndex((word) => KEYWORDS.includes(word));
  return lines.length === 1 && keyword >= 0 && /[-=.]>|--|[:[({]/.test(words.slice(keyword + 1).join(' '));
}

function nearestKeyword(word: string): string | undefined {
  if (word.length > 30) return undefined;
  const plain = (name: string): string => name.toLowerCase().replace(/[-_]|beta|v2/g, '');
  const stem = (name: string): string => plain(name).replace(/(?<=..)(?:diagram|chart|map)$/, '');
  return (
    ALIASES.get(stem(word)) ??
    KEYWORDS.find((keyword) => stem(keyword) === stem(word)) ??
    KEYWORDS.find((keyword) => keyword.length > 4 && isOneSlipFrom(plain(word), plain(keyword)))
  );
}

/** One letter missing, added or wrong, or two swapped. */
function isOneSlipFrom(typed: string, meant: string): boolean {
  let start = 0;
  while (start < meant.length && typed[start] === meant[start]) start++;
  const [a, b] = [typed.slice(start), meant.slice(start)];
  return (
    a.slice(1) === b || a === b.slice(1) || a.slice(1) === b.slice(1) || `${a[1]}${a[0]}${a.slice(2)}` === b
  );
}
