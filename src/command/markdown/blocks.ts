/**
 * Splits a document into blocks. This is markdown-it, taught where MkDocs, MyST, Docusaurus and mmdc
 * find a fence that CommonMark does not.
 */
import MarkdownIt, { type StateBlock, type Token } from 'markdown-it';
import { anyOf } from '../../shared/text.js';

/** `mmdc` is Markdown in which a diagram is also drawn where it is indented as code. */
export type Dialect = 'markdown' | 'mdx' | 'mmdc';

type Rule = (state: StateBlock, start: number, last: number, silent: boolean) => boolean;

/** Columns of indentation that make code in CommonMark. */
const CODE_INDENT = 4;
const INTERRUPTS = { alt: ['paragraph', 'reference', 'blockquote', 'list'] };
const FRONT_MATTER = /^(---|\+\+\+)[ \t]*\n(?=\S)[^]*?\n\1[ \t]*(?=\n|$)/;

/** Azure DevOps writes `:::mermaid`, and mmdc reads it. Other `:::` blocks hold ordinary Markdown. */
const FENCE = /^(`{3,}(?=[^`]*$)|~{3,}|:{3,}(?=\s*(?:\{\s*\.?)?mermaid\b))(.*)/i;
const DIAGRAM_FENCE = /^(?:`{3,}|~{3,}|:{3,})\s*(?:\{\s*\.?)?mermaid(?:js)?(?![\w-])[^`]*$/i;
const MYST_CONTAINERS =
  `admonition attention caution danger error hint important note seealso tip todo warning
  versionadded versionchanged deprecated card container div dropdown epigraph figure grid grid-item
  grid-item-card group-tab list-table margin only sidebar tab tab-item tab-set tabs toggle topic`.split(
    /\s+/,
  );
/** The info strings of fences whose content is Markdown, not code. */
const HOLDS_MARKDOWN = new RegExp(`^\\s*(?:mdx-code-block|\\{(?:${MYST_CONTAINERS.join('|')})\\})`);

export const TAG = /<\/?[A-Za-z][\w.:-]*(?:\s|\/?>|$)/;
/** What is indented below such a line is its content, not code. */
const OPENS_CONTAINER = new RegExp(
  `^(?:${
    anyOf({
      tag: TAG,
      admonition: /(?:!!!|\?\?\?\+?) *[^\s!?]/,
      tab: /===[!+]* +["']/,
      block: /(?::{3,}|\/{3,}) *[\w{]/,
      definition: /: +\S/,
      footnote: /\[\^[^\]]+\]:/,
    }).source
  })`,
);
/** HTML whose content is not Markdown, where the line starts with it or leaves it open. */
const OPENS_RAW = /^<!--|^<(pre|script|style|textarea)\b|<!--(?!.*-->)|<(pre)\b(?!.*<\/pre>)/i;

const lineAt = (state: StateBlock, line: number): string =>
  state.src.slice(state.bMarks[line]! + state.tShift[line]!, state.eMarks[line]);

const isIndentedAsCode = (state: StateBlock, line: number): boolean =>
  state.sCount[line]! - state.blkIndent >= CODE_INDENT;

/** The first line from `start` on that is `wanted`, or else the line at which the surrounding block ends. */
function findLine(
  state: StateBlock,
  start: number,
  last: number,
  wanted: (line: number) => boolean,
): [line: number, isFound: boolean] {
  for (let line = start; line < last; line++) {
    if (state.isEmpty(line)) continue;
    if (state.sCount[line]! < state.blkIndent) return [line, false];
    if (wanted(line)) return [line, true];
  }
  return [last, false];
}

/** Reads the lines below `start`, up to `end`, as Markdown whose left margin is `indent`. */
function readContainer(state: StateBlock, start: number, end: number, indent: number): void {
  const outer = state.blkIndent;
  state.push('container_open', '', 1).map = [start, start + 1];
  state.blkIndent = indent;
  state.line = start + 1;
  state.md.block.tokenize(state, start + 1, end);
  state.blkIndent = outer;
  state.push('container_close', '', -1);
}

/** Unlike markdown-it's own rule, it says whether the fence was closed, and takes any indentation. */
function fence(dialect: Dialect): Rule {
  return (state, start, last, silent) => {
    const [, mark, info = ''] = FENCE.exec(lineAt(state, start)) ?? [];
    if (!mark || silent) return !!mark;
    const closing = new RegExp(`^${mark}+\\s*$`);
    const closesAtAnyIndent = dialect === 'mdx' || mark.startsWith(':') || isIndentedAsCode(state, start);
    const [end, isClosed] = findLine(
      state,
      start + 1,
      last,
      (line) => closing.test(lineAt(state, line)) && (closesAtAnyIndent || !isIndentedAsCode(state, line)),
    );
    const next = isClosed ? end + 1 : end;
    if (HOLDS_MARKDOWN.test(info)) readContainer(state, start, end, state.blkIndent);
    else {
      const content = state.getLines(start + 1, end, state.sCount[start]!, true);
      const token = state.push('fence', 'code', 0);
      Object.assign(token, { info, content, markup: mark, map: [start, next], meta: { isClosed } });
    }
    state.line = next;
    return true;
  };
}

/** A tag, an admonition or a tab. In CommonMark, a tag would hide every fence up to the next blank line. */
const container: Rule = (state, start, last, silent) => {
  const opens = OPENS_CONTAINER.test(lineAt(state, start));
  if (!opens || silent) return opens;
  const first = state.skipEmptyLines(start + 1);
  let [end, indent] = [start + 1, Infinity];
  if (first < last && isIndentedAsCode(state, first)) {
    [end] = findLine(state, first, last, (line) => state.sCount[line]! <= state.sCount[start]!);
    for (let line = first; line < end; line++)
      if (!state.isEmpty(line)) indent = Math.min(indent, state.sCount[line]!);
    indent = Math.max(indent, state.sCount[first]! - (CODE_INDENT - 1));
  }
  readContainer(state, start, end, indent);
  return true;
};

/** Tests the lines of a comment in turn. The arrows of a diagram that is commented out do not end it. */
function commentEnd(): (text: string) => boolean {
  let isInDiagram = false;
  return (text) => {
    if (/^(?:```|~~~|:::)/.test(text)) isInDiagram = false;
    isInDiagram ||= DIAGRAM_FENCE.test(text.replace(/^<!--\s*/, '')) && !text.includes('-->');
    return isInDiagram ? text.trimEnd().endsWith('-->') : text.includes('-->');
  };
}

const rawHtml: Rule = (state, start, last, silent) => {
  const text = lineAt(state, start);
  const opening = text.startsWith('<') ? OPENS_RAW.exec(text) : null;
  if (!opening || silent) return !!opening;
  const tag = opening[1] ?? opening[2];
  const closes = tag ? (text: string) => new RegExp(`</${tag}>`, 'i').test(text) : commentEnd();
  const [end, isClosed] = findLine(state, start, last, (line) =>
    closes(lineAt(state, line).slice(line === start ? opening.index : 0)),
  );
  state.line = isClosed ? end + 1 : end;
  state.push(tag || !isClosed ? 'html_block' : 'comment', '', 0).map = [start, state.line];
  return true;
};

/** In MDX, a tag or an indent hides no fence. Only a comment, an import or an export does. */
const mdxLine: Rule = (state, start, last) => {
  const line = lineAt(state, start);
  const isComment = /^\{\s*\/\*/.test(line);
  const isLast = (at: number): boolean => {
    if (isComment) return lineAt(state, at).includes('*/');
    return !/^(import|export)\s/.test(line) || !!state.sCount[start] || state.isEmpty(at + 1);
  };
  for (state.line = start + 1; state.line < last && !isLast(state.line - 1);) state.line++;
  if (isComment) state.push('comment', '', 0).map = [start, state.line];
  return true;
};

/** Ends a paragraph or a block of code at a diagram's fence, however far that is indented. */
function endingAtDiagram(rule: Rule): Rule {
  return (state, start, last, silent) => {
    const count = state.tokens.length;
    if (!rule(state, start, last, silent)) return false;
    for (let line = start + 1; line < state.line; line++) {
      if (!DIAGRAM_FENCE.test(lineAt(state, line))) continue;
      state.tokens.length = count;
      return rule(state, start, line, silent);
    }
    return true;
  };
}

function parserFor(dialect: Dialect): InstanceType<typeof MarkdownIt> {
  const parser = new MarkdownIt().disable('inline');
  const { ruler } = parser.block;
  const readFence = fence(dialect);
  ruler.at('fence', readFence, INTERRUPTS);
  ruler.after('fence', 'raw_html', rawHtml, INTERRUPTS);
  if (dialect === 'mdx') {
    ruler.at('paragraph', mdxLine);
    return parser.disable(['code', 'lheading']);
  }
  const [code, paragraph] = new MarkdownIt('zero').enable('code').block.ruler.getRules('') as [Rule, Rule];
  ruler.after('raw_html', 'container', container, INTERRUPTS);
  ruler.at('paragraph', endingAtDiagram(paragraph));
  if (dialect === 'mmdc') ruler.at('code', endingAtDiagram(code));
  // Code starts after a blank line, so a fence that directly follows text is no example.
  ruler.before('code', 'indented_diagram', (state, start, last, silent) => {
    const followsText = start > 0 && !state.isEmpty(start - 1);
    const counts = (dialect === 'mmdc' || followsText) && DIAGRAM_FENCE.test(lineAt(state, start));
    return counts && readFence(state, start, last, silent);
  });
  return parser;
}

/** In the order of the document. Each has a `map` of its first line and the line after its last. */
export function blocksOf(text: string, dialect: Dialect): Token[] {
  const body = text.replace(/\r\n?/g, '\n').replace(FRONT_MATTER, (matter) => matter.replace(/.+/g, ''));
  return parserFor(dialect)
    .parse(body, {})
    .filter(({ map }) => map);
}
