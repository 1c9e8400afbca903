/** Tells a diagram's labels from its syntax without parsing it, so that a rewrite of one leaves the other alone. */
import { BRACKETS, COLON_TEXT, FLOW_SYNTAX, type DiagramType } from './diagram-types.js';
import { readHead, type Head } from './head.js';

/** Stands for one character of a label, a comment or a title. */
export const MASK = '\ufffc';

const TITLE = /^\s*(?:acc(?:Title|Descr)\s*:|title\s+(?![-–—=.&<]))/;
const SEQUENCE_TEXT =
  /^\s*(?:participant|actor|create|box|loop|alt|else|opt|par|and|critical|option|break)\s/i;

/** The opening of a link with text in it, as in `a -- text --> b`, and that text. */
const LINK_TEXT =
  /(?<![-=.])(?:--(?![->xo])|==(?![=>xo])|-\.(?![-.]))(?=\s*[^\s">])((?:[^-=.]|-(?!-)|=(?!=)|\.(?!-))+)(?=--[->xo]|==[=>xo]|\.-)/y;

/** A whole text with its labels masked. Every character stays at its index. */
export function maskText(text: string): string {
  const lines = text.split('\n');
  return maskLabels(lines, readHead(lines)).join('\n');
}

/** The lines, with every character that the author meant as text replaced by `MASK`. Delimiters stay. */
export function maskLabels(lines: string[], { index, type }: Head): string[] {
  const maskLine = lineMasker(type);
  let blockEnd: RegExp | undefined;
  return lines.map((line, i) => {
    const start = line.trimStart();
    if (!blockEnd) {
      if (/^accDescr\s*\{/.test(start)) blockEnd = /\}/;
      else if (i > index && start.startsWith('%%{')) blockEnd = /\}%%/;
      else if (type.name === 'state' && /^note (?:left|right) of [^:]*$/i.test(start)) blockEnd = /end note/i;
    }
    const isText =
      blockEnd ||
      i < index ||
      (i > index && start.startsWith('%%')) ||
      TITLE.test(line) ||
      (type.name === 'sequence' && SEQUENCE_TEXT.test(line));
    if (blockEnd?.test(line)) blockEnd = undefined;
    return isText ? MASK.repeat(line.length) : maskLine(line);
  });
}

/** Masks line after line. A flowchart's label can run over several, so it remembers what is open. */
function lineMasker(type: DiagramType): (line: string) => string {
  const brackets = type.is(BRACKETS);
  const colons = type.is(COLON_TEXT);
  const flowchart = type.is(FLOW_SYNTAX);
  let inQuotes = false;
  let depth = 0;

  return (line) => {
    if (!flowchart) inQuotes = false;
    if (!flowchart) depth = 0;
    let inPipes = false;
    let code = '';
    for (let i = 0; i < line.length; i++) {
      const char = line[i]!;
      const wasText = inQuotes || inPipes || depth > 0;
      if (!wasText && line.startsWith('%%', i) && line[i + 2] !== '{' && line[i - 1] !== '}')
        return `${code}%%`.padEnd(line.length, MASK);
      if (!wasText && colons && char === ':' && line[i - 1] !== ':' && line[i + 1] !== ':')
        return `${code}:`.padEnd(line.length, MASK);

      LINK_TEXT.lastIndex = i;
      const linkText = flowchart && !wasText && LINK_TEXT.exec(line)?.[1];
      if (linkText) {
        code += line.slice(i, i + 2) + MASK.repeat(linkText.length);
        i += linkText.length + 1;
        continue;
      }

      if (char === '"') inQuotes = !inQuotes;
      else if (brackets && !inQuotes) {
        if (flowchart && char === '|' && !depth) inPipes = !inPipes;
        else if (!inPipes) depth = depthAfter(line, i, depth, flowchart);
      }
      code += wasText && (inQuotes || inPipes || depth > 0) ? MASK : char;
    }
    return code;
  };
}

/** Whether a `>` opens the shape `id>text]`, and is neither an arrowhead nor the end of a tag. */
function opensFlag(line: string, at: number): boolean {
  return (
    /(?:^|[^<\w/])\w+$/.test(line.slice(Math.max(0, at - 40), at)) && line.slice(at, at + 300).includes(']')
  );
}

function depthAfter(line: string, at: number, depth: number, hasFlags: boolean): number {
  const char = line[at]!;
  if (')]}'.includes(char)) return Math.max(0, depth - 1);
  const opens = '[({'.includes(char) || (hasFlags && char === '>' && !depth && opensFlag(line, at));
  return opens ? depth + 1 : depth;
}
