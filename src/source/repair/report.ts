import { warningsFrom, type Warning } from '../../shared/warning.js';

const CHANGE = '`{written}` was read as `{standard}`{atEnd}.{others}';

const SENTENCES = {
  paragraphTags: `Paragraph tags have been added to the source, by WordPress or an editor. ${CHANGE}`,
  escaped: `The source is HTML-escaped once too often. ${CHANGE}`,
  typeset: `Dashes or quotes have been typeset, by WordPress or an editor; a <pre> child prevents that. ${CHANGE}`,
  invisibleCharacters: `The source has invisible characters. ${CHANGE}`,
  keywordCase: `Keywords are case-sensitive. ${CHANGE}`,
  frontMatterTabs: `Front matter is indented with spaces, not tabs. ${CHANGE}`,
  breakAfterDirection: `A line break or a semicolon must follow the direction. ${CHANGE}`,
  trailingComment: `A comment needs a line of its own. ${CHANGE}`,
  subgraphClass: `A subgraph takes its class from a class statement. ${CHANGE}`,
  chainedTransitions: `A state diagram takes one transition a line. ${CHANGE}`,
  requirementValue: `A value with punctuation needs quotes. ${CHANGE}`,
  architectureEdge: `An architecture edge names both sides, and a label stands in brackets. ${CHANGE}`,
  strayTag: `A tag stands outside any label. A search highlighter may have put it there. ${CHANGE}`,
  innerQuote: `A quote inside a quoted label is written #quot;. ${CHANGE}`,
  lostText: `Mermaid would lose or garble a part of this text. ${CHANGE}`,
};

/** Mistakes in the author's own syntax. */
const SYNTAX_SENTENCES = {
  syntaxLabel: `This label needs quotes, and a quote inside them is written #quot;. ${CHANGE}`,
  syntaxText: `This text has punctuation that the parser takes for syntax. ${CHANGE}`,
  syntaxSemicolon: `A semicolon ends a statement, so one in a text is written #59;. ${CHANGE}`,
  syntaxKeyword: `This text starts with what the parser takes for a keyword. ${CHANGE}`,
  syntaxName: `This name is a keyword, or has characters that a name cannot have. ${CHANGE}`,
  syntaxArrow: `This diagram type writes its arrows another way. ${CHANGE}`,
  syntaxEdgeLabel: `A flowchart writes the label of a link between bars. ${CHANGE}`,
  syntaxSpace: `Spaces matter here. ${CHANGE}`,
  syntaxNote: `This diagram type writes its notes another way. ${CHANGE}`,
  syntaxComment: `A comment starts with %%. ${CHANGE}`,
  syntaxStyle: `This diagram type has no style statements. ${CHANGE}`,
  syntaxLinkStyle: `linkStyle names an edge that is not there; the first edge is 0. ${CHANGE}`,
  syntaxDeactivation: `This participant is not active here. ${CHANGE}`,
  syntaxStyleValue: `A style is a list of name:value with commas, and holds no quotes or brackets. ${CHANGE}`,
  syntaxLineBreak: `A statement ends with its line, so a line break in a text is written <br>. ${CHANGE}`,
  syntaxBranch: `Each block has its own word for a branch: alt has else, par has and, and critical has option. ${CHANGE}`,
  syntaxFenceLanguage: 'The line `{written}` is left over from a code fence, and was ignored.',
  syntaxTitle: `In front matter, a title with punctuation needs quotes. ${CHANGE}`,
  syntaxSpaceAtEnd: 'A space cannot follow a subgraph’s title. The line was read as `{standard}`.{others}',
  syntaxForm: `This diagram type writes this statement another way. ${CHANGE}`,
};

export type SyntaxCode = keyof typeof SYNTAX_SENTENCES;
export type RepairCode = keyof typeof SENTENCES | SyntaxCode;

const warning = warningsFrom({ ...SENTENCES, ...SYNTAX_SENTENCES });

/** Whether a warning is of a mistake in the author's syntax, as opposed to damage or an accepted variant. */
export const isSyntaxRepair = ({ code }: { code?: string }): boolean =>
  Object.hasOwn(SYNTAX_SENTENCES, code ?? '');

const excerpt = (line: string): string => line.trim().replace(/\n\s*/g, ' ⏎ ').slice(0, 200);

/** The warning for a repair: the first line that it changed, and that line's standard spelling. */
export function describeRepair(
  code: RepairCode,
  before: string[],
  after: string[],
  firstLine: number,
): Warning | undefined {
  const changed = before.flatMap((line, i) => (line === after[i] ? [] : [i]));
  const [first] = changed;
  if (first === undefined) return undefined;
  // Some repairs also put statements at the end of the text.
  const added =
    after.at(-1)!.startsWith(`${before.at(-1)}\n`) && changed.length > 1
      ? after.at(-1)!.slice(before.at(-1)!.length)
      : '';
  const others = changed.length - (added ? 2 : 1);
  const values = {
    written: excerpt(before[first]!),
    standard: excerpt(after[first]!),
    atEnd: added && `, with \`${excerpt(added)}\` at the end`,
    others: others > 0 ? ` ${others} more like it.` : '',
  };
  return warning(code, values, first + firstLine);
}

/** The warning for one statement that was rewritten, which may take several lines. `index` counts from 0. */
export function describeRewrite(code: RepairCode, before: string[], after: string[], index: number): Warning {
  const changed = (lines: string[]): string =>
    excerpt(lines.filter((_, i) => before[i] !== after[i]).join('\n'));
  return warning(
    code,
    { written: changed(before), standard: changed(after), atEnd: '', others: '' },
    index + 1,
  );
}
