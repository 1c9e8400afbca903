/** A flowchart's link whose parts stand in another order than the standard one. */
import { LONGEST_LINE, type Mention, type Rule } from '../grammar.js';
import { FlowStatements, spellLabel } from './flow-statement.js';

const ARROW = String.raw`-->|-\.->|==>|---`;
const TEXT = String.raw`[^\s|<>=.-](?:[^|>]*?\S)?`;

interface Form {
  /** It may have the groups `arrow`, `label`, and `to` for a target that stands inside it. */
  pattern: RegExp;
  arrow?: string;
  isReversed?: boolean;
}

const form = (source: string, rest?: Omit<Form, 'pattern'>): Form => ({
  pattern: new RegExp(source, 'g'),
  ...rest,
});

const FORMS = [
  form(String.raw`<-- +(?<label>${TEXT}) +--(?![->])`, { arrow: '-->', isReversed: true }),
  form(String.raw`(?:<--?|←)(?![-.>])(?: *\|(?<label>[^|]+)\|)?`, { arrow: '-->', isReversed: true }),
  form(String.raw`<==(?![=>])(?: *\|(?<label>[^|]+)\|)?`, { arrow: '==>', isReversed: true }),
  form(String.raw`(?<arrow>${ARROW}) *(?<label>"[^"]+") `),
  form(String.raw`(?<arrow>${ARROW})(?<to>[^|]+) \|(?<label>[^|]+)\|$`),
  form(String.raw`-\. *\|(?<label>[^|]+)\| *\.?->`, { arrow: '-.->' }),
  // The first half says nothing about the line, and the second is a whole arrow.
  form(String.raw` -- +(?<label>${TEXT}) +(?<arrow>-\.->|==>)`),
];

/** The nodes of a text that has nothing else in it. */
function nodesOf(text: string): Mention[] | undefined {
  const { finding, edgeCount, mentions } = new FlowStatements(text);
  return finding || edgeCount || !mentions.length || text.includes(';') ? undefined : mentions;
}

/** It reads only a statement of one link, where all before and after that link is nodes. */
export const reorderedLink: Rule = (written) => {
  if (written.length > LONGEST_LINE) return undefined;
  const line = written.replace(/;$/, '');
  for (const { pattern, isReversed, ...standard } of FORMS) {
    for (const { 0: link, index, groups } of line.matchAll(pattern)) {
      const { arrow = standard.arrow, label, to = line.slice(index + link.length) } = groups!;
      const ends = [line.slice(0, index).trim(), to.trim()];
      if (!ends.every(nodesOf)) continue;
      if (isReversed) ends.reverse();
      const standardLine = `${ends[0]} ${arrow}${label ? `|${spellLabel(label)}|` : ''} ${ends[1]}`;
      return {
        code: isReversed ? 'syntaxArrow' : 'syntaxEdgeLabel',
        line: standardLine + written.slice(line.length),
      };
    }
  }
  return undefined;
};

/** Whether a word stands as a node in another line. */
export function isNodeElsewhere(name: string, lines: string[], index: number): boolean {
  const isIn = (line: string): boolean =>
    line.includes(name) && new FlowStatements(line.trim()).mentions.some((mention) => mention.name === name);
  return lines.some((line, i) => i !== index && isIn(line));
}

/** `a --> b, c`, where both are nodes elsewhere. Otherwise it may be one name. */
export const commaList: Rule = (line, { lines, index }) => {
  const list = new FlowStatements(line).mentions.find(({ name }) => /^[^"]+, /.test(name));
  const names = list?.name.split(/, +/);
  if (!names?.every((name) => isNodeElsewhere(name, lines, index))) return undefined;
  const { start, name } = list!;
  return {
    code: 'syntaxForm',
    line: line.slice(0, start) + names.join(' & ') + line.slice(start + name.length),
  };
};
