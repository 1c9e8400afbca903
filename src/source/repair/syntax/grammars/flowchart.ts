import {
  findingBy,
  LONGEST_LINE,
  mentionsBy,
  rule,
  type Finding,
  type Grammar,
  type Mention,
  type Naming,
  type Rewrite,
  type Rule,
} from '../grammar.js';
import { quote, unquote } from '../text.js';
import { foreignComment } from './common.js';
import { HAS_LINK } from './flow-label.js';
import { commaList, reorderedLink } from './flow-link.js';
import { FlowStatements } from './flow-statement.js';
import { subgraphInBraces, subgraphTitle } from './flow-subgraph.js';
import { cssStyle } from './styles.js';

/** How many lines a label may run on for. */
const LONGEST_LABEL = 12;

const statements: Rule = (line, { lines, index }) => {
  if (line.includes('\n')) return undefined;
  const following = lines.slice(index + 1, index + LONGEST_LABEL).map((next) => next.split('\n')[0]);
  const { repaired } = new FlowStatements([line, ...following].join('\n'));
  if (!repaired) return undefined;
  const [first, ...rest] = repaired.lines;
  return {
    code: repaired.code,
    line: first!,
    others: Object.fromEntries(rest.map((next, i) => [index + 1 + i, next])),
  };
};

/** A flowchart takes its title from front matter. */
const title: Rule = (line, { lines, head }) => {
  const text = /^title:? +([^\s&:[({<=-].*)/.exec(line)?.[1];
  const hasTitle = lines.slice(0, head.frontMatter || 1).some((front) => /^title:/m.test(front));
  if (!text || HAS_LINK.test(text) || hasTitle) return undefined;
  const field = `title: ${JSON.stringify(unquote(text))}`;
  return {
    code: 'syntaxForm',
    line: '',
    others: { 0: head.frontMatter ? `---\n${field}` : `---\n${field}\n---\n${lines[0]}` },
  };
};

/** Takes the edges that do not exist out of each `linkStyle`. */
function dropMissingEdges(lines: string[]): (Rewrite | undefined)[] {
  let edges = 0;
  let isCertain = true;
  return lines.map((line) => {
    const [, list, style] = /^linkStyle +(\d[\d,]*)( .*)/.exec(line) ?? [];
    if (!list) {
      const { finding, edgeCount } = new FlowStatements(line);
      edges += edgeCount;
      // An edge that was not counted could lose its style.
      if (finding && /--|==|\.-|~~~/.test(line) && line !== '---') isCertain = false;
      return undefined;
    }
    const kept = list
      .split(',')
      .filter((index) => +index < edges)
      .join();
    if (kept === list || !isCertain) return undefined;
    return { code: 'syntaxLinkStyle', line: kept ? `linkStyle ${kept}${style}` : `%% ${line}` };
  });
}

const NAMED_IN: [RegExp, Mention['role']][] = [
  [/^subgraph +([^\s["]+) *\[/d, 'labelled'],
  [/^subgraph +([^[]*[^\s;[]);?$/d, 'title'],
  [/^style +("[^"]+"|\w[^:]*?) +[\w-]+:/d, 'reference'],
  [/^class +("[^"]+"|[^\s,]+(?: [^\s,]+)+) +[\w-]+;?$/d, 'reference'],
  [/^(?:classDef|click) +(\w\S*) +\S/d, 'reference'],
];

function mentions(line: string): Mention[] {
  const isClassStatement = line.length < LONGEST_LINE && /^class +\w\S* +[\w-]+;?$/.test(line);
  if (isClassStatement)
    return [...line.matchAll(/(?<=[ ,])[^\s,;]+/g)].map(({ 0: name, index }) => ({
      name,
      start: index,
      role: 'reference',
    }));
  const named = mentionsBy(NAMED_IN, line);
  if (named.length) return named;
  const read = new FlowStatements(line);
  return read.finding ? [] : read.mentions;
}

const naming: Naming = {
  mentions,
  probe: (name) => `${name} --> ${name}`,
  // Otherwise the second word may be a label for the edge, a remark, or the start of another statement.
  isOneName(name, line, all) {
    if (all.some((mention) => mention.role === 'title' && unquote(mention.name) === name)) return true;
    const words = name.split(' ');
    if (line.includes('&') || words.some((word) => all.some((mention) => mention.name === word)))
      return false;
    // A remark is not repeated word for word as the start of a link.
    const own = all.filter((mention) => mention.name === name);
    if (own.length > 1 && own.some(({ startsLine }) => startsLine)) return true;
    return (
      words.every((word) => /^\p{Lu}./u.test(word)) &&
      mentions(line.trim()).filter(({ role }) => role !== 'reference').length === 2
    );
  },
  label: (id, name) => `${id}[${quote(name)}]`,
};

function diagnose(line: string): Finding | undefined {
  const { finding, mentions } = new FlowStatements(line);
  const spaced = mentions.find(({ name }) => name.includes(' '));
  return (
    findingBy(
      [
        [/^(note (?:left|right|over|for)\b|note(?= ?[":])|participant |actor )/i, 'causeOtherType'],
        [/^[^"]* (#|\/\/|\/\*) [^\])}"]*$/, 'causeComment'],
      ],
      line,
    ) ??
    finding ??
    (spaced && { cause: 'causeSpacedId', found: spaced.name })
  );
}

export const flowchart: Grammar = {
  rules: [
    foreignComment,
    title,
    rule('syntaxForm', /^(?:Subgraph|SUBGRAPH)(?= +[^\s&=.-])/, 'subgraph'),
    subgraphInBraces,
    subgraphTitle,
    cssStyle,
    rule('syntaxForm', /^(class +[\w,-]+) *:::/, '$1 '),
    rule('syntaxSpace', /(?<=^(?:class|linkStyle) [\w, -]*\w) ?, +/g, ','),
    rule('syntaxForm', /^end subgraph$/, 'end'),
    reorderedLink,
    commaList,
    statements,
  ],
  rewriteAll: dropMissingEdges,
  naming,
  blocks: {
    opens: /^subgraph\b(?! *[-=.]{2})/,
    closes: /(?:^|; *)end(?: subgraph)? *(?:;|$|%%)/,
    closer: 'end',
  },
  diagnose,
  examples: () => [
    'a[Label] -->|text| b',
    'subgraph id["Title"]',
    'style a fill:#fdd,stroke:#900',
    'classDef hot fill:#fdd,stroke:#900',
    'class a,b hot',
    'linkStyle 0,1 stroke:#900',
    'click a "/address" "Tooltip" _blank',
  ],
};
