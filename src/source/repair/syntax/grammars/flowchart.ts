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
import { isBalanced, quote, unquote } from '../text.js';
import { slashComment } from './common.js';
import { HAS_LINK } from './flow-label.js';
import { FlowStatements, spellLabel } from './flow-statement.js';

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

const subgraphTitle = rule(
  'syntaxLabel',
  /^(subgraph +)((?:(?!%%|:::)[^;]|(?<=[&#]\w+);)*[^\s;%:])/,
  (keyword, heading) => {
    const [, id, title] =
      /^([^["(]*[^\s["(] ?)\[(.*)\]$/.exec(heading) ?? /^([\w-]+) ?\(?("[^"]+")\)?$/.exec(heading) ?? [];
    if (id && isBalanced(title!)) return `${keyword}${id}[${spellLabel(title!)}]`;
    // With a lone square bracket or quote, it may be an id and a title that is not closed.
    const isTitle =
      isBalanced(heading, '[]') && heading.split('"').length % 2 === 1 && !/^\S+\[/.test(heading);
    return isTitle && !HAS_LINK.test(heading) ? keyword + quote(heading) : undefined;
  },
);

/** The parser takes no brackets in a style. */
const colorFunction = rule(
  'syntaxForm',
  /(?<=^(?:style|classDef|linkStyle) .*)rgba?\( *(\d+), *(\d+), *(\d+)(?:, *([01]?\.?\d+))? *\)/g,
  (red, green, blue, alpha) => {
    const channels = [+red, +green, +blue, ...(alpha ? [Math.round(+alpha * 255)] : [])];
    if (channels.some((channel) => channel > 255)) return undefined;
    return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
  },
);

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
    return (
      words.every((word) => /^\p{Lu}./u.test(word) && !all.some((mention) => mention.name === word)) &&
      mentions(line.trim()).filter(({ role }) => role !== 'reference').length === 2 &&
      !line.includes('&')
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
        [/^(note (?:left|right|over|for)\b|participant |actor )/i, 'causeOtherType'],
        [/^[^"]* (#|\/\/) [^\])}"]*$/, 'causeComment'],
      ],
      line,
    ) ??
    finding ??
    (spaced && { cause: 'causeSpacedId', found: spaced.name })
  );
}

export const flowchart: Grammar = {
  rules: [
    slashComment,
    title,
    subgraphTitle,
    colorFunction,
    rule('syntaxSpace', /(?<=^(?:class|linkStyle) [\w, -]*\w) ?, +/g, ','),
    rule('syntaxForm', /^end subgraph$/, 'end'),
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
  example: () => 'a[Label] -->|text| b',
};
