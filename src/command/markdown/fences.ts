/** Finds a document's diagrams, with markdown-it. */
import MarkdownIt, { type StateBlock, type Token } from 'markdown-it';
import { fenceAttributes } from '../../integrations/markdown/fence-attributes.js';
import type { Language } from '../../source/languages/identify.js';

export interface Fence {
  text: string;
  /** Undefined for Mermaid, which is told from the other languages by its text. */
  language?: Language;
  attributes: Record<string, string | undefined>;
  /** Its first line, and the line after its last, counted from 0. */
  start: number;
  end: number;
  /** What stands before the opening mark: indentation, `>` and list markers. */
  lead: string;
  /** The same for the lines that follow. */
  indent: string;
  /** The mark that it lacks, if it was never closed. */
  unclosed?: string;
  /** Whether a line of text in its place would run into the block above it, or change the one below. */
  joins: { above: boolean; below: boolean };
}

const FOR_PICTURES = ['scale', 'width', 'background', 'scheme'];
const FRONT_MATTER = /^(---|\+\+\+)[ \t]*\n(?=\S)[^]*?\n\1[ \t]*(?=\n|$)/;
const LANGUAGE = /^\s*(?:\{\s*\.?)?([\w-]+)(.*)/s;
/** Azure DevOps writes `:::mermaid`, and mmdc reads it. */
const COLON_FENCE = /^(:{3,})(\s*\{?mermaid\b.*)/i;
const ANY_FENCE = /^(`{3,}(?=[^`]*$)|~{3,})(.*)/;

const lineAt = (state: StateBlock, line: number): string =>
  state.src.slice(state.bMarks[line]! + state.tShift[line]!, state.eMarks[line]);

/** A fence that markdown-it's own rule does not know. It may be indented by any amount. */
const fenceRule =
  (opening: RegExp) =>
  (state: StateBlock, start: number, last: number, silent: boolean): boolean => {
    const [, mark, info = ''] = opening.exec(lineAt(state, start)) ?? [];
    if (!mark || silent) return !!mark;
    const closing = new RegExp(`^${mark}+\\s*$`);
    const isInside = (line: number): boolean =>
      line < last && (state.isEmpty(line) || state.sCount[line]! >= state.blkIndent);
    let end = start + 1;
    while (isInside(end) && !closing.test(lineAt(state, end))) end++;
    state.line = isInside(end) ? end + 1 : end;
    const content = state.getLines(start + 1, end, state.sCount[start]!, true);
    Object.assign(state.push('fence', 'code', 0), { info, content, markup: mark, map: [start, state.line] });
    return true;
  };

/** In MDX, a tag or an indent hides no fence. Only a comment, an import or an export does. */
function mdxLine(state: StateBlock, start: number, last: number): boolean {
  const line = lineAt(state, start);
  const isLast = (at: number): boolean => {
    if (/^\{\s*\/\*/.test(line)) return lineAt(state, at).includes('*/');
    return !/^(import|export)\s/.test(line) || !!state.sCount[start] || state.isEmpty(at + 1);
  };
  for (state.line = start + 1; state.line < last && !isLast(state.line - 1);) state.line++;
  return true;
}

function blocksOf(text: string, isMdx: boolean): Token[] {
  const parser = new MarkdownIt({ html: !isMdx }).disable('inline');
  const { ruler } = parser.block;
  const interrupts = { alt: ['paragraph', 'reference', 'blockquote', 'list'] };
  ruler.after('fence', 'colon_fence', fenceRule(COLON_FENCE), interrupts);
  if (isMdx) {
    parser.disable(['code', 'lheading']);
    ruler.at('fence', fenceRule(ANY_FENCE), interrupts);
    ruler.at('paragraph', mdxLine);
  }
  const body = text.replace(/\r\n?/g, '\n').replace(FRONT_MATTER, (matter) => matter.replace(/.+/g, ''));
  return parser.parse(body, {}).filter(({ map }) => map);
}

/** `lines` are those of `text`. Fences in the other `languages` count too. */
export function fencesIn(text: string, lines: string[], isMdx: boolean, languages: Language[]): Fence[] {
  const blocks = blocksOf(text, isMdx);
  return blocks.flatMap(({ type, info, content, markup, map, level }, i) => {
    const [, word = '', rest = ''] = (type === 'fence' && LANGUAGE.exec(info)) || [];
    const language = languages.find((name) => name === word.toLowerCase());
    if (!language && !/^mermaid(js)?$/i.test(word)) return [];
    const [start, end] = map!;
    const lead = lines[start]!.slice(0, lines[start]!.indexOf(markup));
    const isClosed = content.replace(/[^\n]$/, '\n').split('\n').length === end - start - 1;
    const above = blocks[i - 1];
    const below = blocks[i + 1]?.map![0] === end ? blocks[i + 1] : undefined;
    const endsText =
      below?.type === 'paragraph_open'
        ? below.level === level
        : below?.type === 'list_item_open' || below?.type === 'fence' || below?.markup.startsWith('#');
    return {
      text: content,
      language,
      attributes: fenceAttributes(['mermaid', rest], [], FOR_PICTURES),
      start,
      end,
      lead,
      indent: lead.replace(/[^>\s]/g, ' '),
      unclosed: isClosed ? undefined : markup,
      joins: {
        above:
          above?.type === 'tr_open'
            ? above.map![1] === start
            : above?.type === 'inline' && above.map![1] === start && above.level > level + 1,
        below: /[^>\s]/.test(lines[end] ?? '') && !endsText,
      },
    };
  });
}
